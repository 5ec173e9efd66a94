package org.trapeze.ui.results;

import java.lang.ref.SoftReference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * Follows the references that keep an object in memory, so that no test need wait for the
 * collector.
 */
final class References {
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
              .flatMap(each -> Stream.of(each.getDeclaredFields()))
              .filter(
                  field ->
                      !Modifier.isStatic(field.getModifiers())
                          && !field.getType().isPrimitive()
                          && field.trySetAccessible())
              .toList();
        }
      };

  private References() {}

  /**
   * Returns the classes on a shortest path from the target back to the root, or none if there is no
   * path.
   */
  static List<Class<?>> path(Object root, Object target) throws IllegalAccessException {
    Map<Object, Object> holders = new IdentityHashMap<>();
    holders.put(root, null);
    Deque<Object> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty() && !holders.containsKey(target)) {
      Object holder = open.remove();
      for (Object held : heldBy(holder)) {
        if (held != null && !holders.containsKey(held)) {
          holders.put(held, holder);
          open.add(held);
        }
      }
    }
    return Stream.iterate(target, holders::containsKey, holders::get)
        .<Class<?>>map(Object::getClass)
        .toList();
  }

  /** The JDK's fields are closed, so its containers are asked for what they hold. */
  private static List<Object> heldBy(Object holder) throws IllegalAccessException {
    List<Object> held = new ArrayList<>();
    for (Field field : FIELDS.get(holder.getClass())) {
      held.add(field.get(holder));
    }
    if (holder instanceof Object[] array) {
      Collections.addAll(held, array);
    } else if (holder instanceof Optional<?> optional) {
      optional.ifPresent(held::add);
    } else if (holder instanceof SoftReference<?> soft) {
      held.add(soft.get());
    } else if (holder instanceof AtomicReference<?> atomic) {
      held.add(atomic.get());
    } else if (holder instanceof Map.Entry<?, ?> entry) {
      Collections.addAll(held, entry.getKey(), entry.getValue());
    } else if (holder instanceof Map<?, ?> map && isStoredByJdk(map)) {
      held.addAll(map instanceof WeakHashMap ? List.of() : map.keySet());
      held.addAll(map.values());
    } else if (holder instanceof Collection<?> collection && isStoredByJdk(collection)) {
      held.addAll(collection);
    }
    return held;
  }

  private static boolean isStoredByJdk(Object container) {
    return container.getClass().getName().startsWith("java.");
  }
}

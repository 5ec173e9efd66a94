package org.trapeze.io.table.grid;

import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.trapeze.fuzzy.notation.PlainCharacters;

/** Compares the names of places, which people spell in several ways. */
public final class Names {
  private Names() {}

  /** Returns what two spellings of one name share: no case, spaces, width or final full stop. */
  public static String key(String name) {
    if (isPlain(name)) {
      return name.toLowerCase(Locale.ROOT);
    }
    String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
    int length = composed.length() - (composed.length() > 1 && composed.endsWith(".") ? 1 : 0);
    StringBuilder key = new StringBuilder(length);
    for (int at = 0; at < length; at++) {
      char c = composed.charAt(at);
      if (!PlainCharacters.isBlank(c) && Character.getType(c) != Character.FORMAT) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** Most names are ASCII, with no space or full stop. */
  private static boolean isPlain(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) <= '.' || name.charAt(at) > 'z') {
        return false;
      }
    }
    return true;
  }

  /** Returns where each name first stands, by its key. */
  public static Map<String, Integer> positions(List<String> names) {
    Map<String, Integer> positions = new HashMap<>();
    for (int k = 0; k < names.size(); k++) {
      if (!names.get(k).isEmpty()) {
        positions.putIfAbsent(key(names.get(k)), k);
      }
    }
    return positions;
  }

  /** Returns the keys of the names that are not empty. */
  public static Set<String> keys(List<String> names) {
    return positions(names).keySet();
  }

  /** Returns whether the two have a name in common. */
  public static boolean meet(List<String> these, List<String> those) {
    return !Collections.disjoint(keys(these), keys(those));
  }
}

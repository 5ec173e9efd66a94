package org.trapeze.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DesktopToolkitTest {
  @Test
  void aJavaFxWithoutItsInternalsCostsOnlyTheWindowClass() throws Exception {
    List<String> missed = new ArrayList<>();
    URL[] classes = {DesktopToolkit.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader withoutInternals =
        new URLClassLoader(classes, getClass().getClassLoader()) {
          @Override
          public Class<?> loadClass(String name) throws ClassNotFoundException {
            if (name.startsWith("com.sun.")) {
              missed.add(name);
              throw new ClassNotFoundException(name);
            }
            return name.equals(DesktopToolkit.class.getName())
                ? findClass(name)
                : super.loadClass(name);
          }
        }) {
      Method naming =
          withoutInternals
              .loadClass(DesktopToolkit.class.getName())
              .getDeclaredMethod("nameApplication");
      naming.setAccessible(true);

      assertThatCode(() -> naming.invoke(null)).doesNotThrowAnyException();
    }
    assertThat(missed).containsExactly("com.sun.glass.ui.Application");
  }
}

package org.trapeze.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.application.Application;
import org.trapeze.ui.document.Settings;

/** The two looks of the window. */
enum Theme {
  LIGHT,
  DARK;

  private static final String KEY = "theme";

  static Theme remembered(Settings settings) {
    return settings.text(KEY).equals(Optional.of("dark")) ? DARK : LIGHT;
  }

  void remember(Settings settings) {
    settings.put(Map.of(KEY, name().toLowerCase(Locale.ROOT)));
  }

  void apply() {
    Application.setUserAgentStylesheet(
        this == DARK
            ? new PrimerDark().getUserAgentStylesheet()
            : new PrimerLight().getUserAgentStylesheet());
  }
}

package org.trapeze.ui.help;

import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.ui.settings.Settings;

/** Whether to offer a newcomer the guide. The offer ends for good once it has been answered. */
public final class Welcome {
  private static final String SEEN = "welcome.seen";

  private final Settings settings;
  private final BooleanProperty shown = new SimpleBooleanProperty();

  /** Takes where the answer is remembered. */
  public Welcome(Settings settings) {
    this.settings = settings;
  }

  /** Makes the offer, unless an earlier start did and it was answered. */
  public void offer() {
    shown.set(!settings.flag(SEEN, false));
  }

  /** Ends the offer, if it is being made. */
  public void dismiss() {
    if (shown.get()) {
      shown.set(false);
      settings.put(Map.of(SEEN, true));
    }
  }

  ObservableValue<Boolean> shownProperty() {
    return shown;
  }
}

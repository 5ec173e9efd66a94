package org.trapeze.ui.controls;

/** The systems whose conventions differ. Any that is neither of the others counts as Linux. */
public enum OperatingSystem {
  LINUX,
  MAC,
  WINDOWS;

  /** Returns the one that Java runs on. */
  public static OperatingSystem current() {
    String name = System.getProperty("os.name");
    if (name.startsWith("Windows")) {
      return WINDOWS;
    }
    return name.startsWith("Mac") ? MAC : LINUX;
  }

  /** Returns how the key that JavaFX calls Shortcut is written before another key. */
  public String shortcutPrefix() {
    return this == MAC ? "⌘" : "Ctrl+";
  }

  /**
   * Returns a file chooser's pattern for all files. In GTK, *.* would ask for a dot in the name.
   */
  public String allFilesPattern() {
    return this == LINUX ? "*" : "*.*";
  }
}

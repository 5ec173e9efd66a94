package org.trapeze.io.report.format;

/** How a datum stands out in the window. Its text alone must carry the same meaning. */
public enum Tone {
  PLAIN,
  STRONG,
  MUTED,
  UNPROVEN,
  WARNING
}

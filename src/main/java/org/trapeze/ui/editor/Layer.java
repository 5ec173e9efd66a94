package org.trapeze.ui.editor;

/** Which of a ratio's two grids is shown. Other objectives have only the first. */
enum Layer {
  COSTS,
  DENOMINATORS
}

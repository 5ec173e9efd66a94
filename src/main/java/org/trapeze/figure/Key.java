package org.trapeze.figure;

/** An entry of the legend. Its label is also the name of its switch. */
record Key(String label, Style style) {}

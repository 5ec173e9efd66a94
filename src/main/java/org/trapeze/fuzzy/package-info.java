/** Fuzzy and intuitionistic fuzzy numbers, their cuts and their arithmetic. */
@NullMarked
package org.trapeze.fuzzy;

import org.jspecify.annotations.NullMarked;

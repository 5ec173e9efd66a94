package org.trapeze.io.report.format;

/**
 * A part of the JSON of a report. A table is a list with one object a row, under its columns' keys.
 */
public sealed interface Node permits Datum, Table, Fields, Items {}

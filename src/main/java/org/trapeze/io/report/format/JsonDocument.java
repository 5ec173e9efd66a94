package org.trapeze.io.report.format;

/**
 * A report as JSON. Its keys are promised to other programs.
 *
 * @param format its name, such as "trapeze-result"
 * @param version the version of that format
 * @param lineDepth how deep its lists and objects get a line for each item
 * @param fields what follows the format and the version
 */
public record JsonDocument(String format, int version, int lineDepth, Fields fields) {}

package org.trapeze.ui.importing;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.wording.Sentence;

/** Words the readers' messages for the window, where advice on command-line options is no help. */
public final class ReaderMessages {
  private static final Pattern RANGE_OPTION =
      Pattern.compile("(^|: )--(costs|supplies|demands|places|leg|capacities|minimums) ");
  private static final Pattern NONE_OPTION =
      Pattern.compile("; [^;]*leave (it|them) out,? (?:use|with) --(\\w+) none$");
  private static final Pattern OPTION = Pattern.compile("(^|\\s)--[a-z]");

  private ReaderMessages() {}

  /** Returns a sentence for each line, without the clauses that name an option. */
  public static String plain(String message) {
    return message
        .lines()
        .map(
            line ->
                NONE_OPTION
                    .matcher(line)
                    .replaceFirst(
                        none ->
                            "; to leave "
                                + none.group(1)
                                + " out, type none in the field "
                                + Sentence.capitalised(none.group(2).replace("leg", "legs"))))
        .map(line -> RANGE_OPTION.matcher(line).replaceFirst("$1for the $2, "))
        .map(
            line ->
                Stream.of(line.split("; ", -1))
                    .filter(OPTION.asPredicate().negate())
                    .collect(Collectors.joining("; ")))
        .filter(line -> !line.isEmpty())
        .map(Sentence::of)
        .collect(Collectors.joining("\n"));
  }
}

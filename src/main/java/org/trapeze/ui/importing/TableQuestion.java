package org.trapeze.ui.importing;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.fuzzy.notation.NotationQuestion;
import org.trapeze.io.table.ProblemPart;
import org.trapeze.io.table.Question;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.Objective;
import org.trapeze.wording.Sentence;

/**
 * A question about the whole table, with its answers.
 *
 * @param chosen gives the answer that some options hold
 * @param choose gives the options with an answer, or with none
 */
record TableQuestion<T>(
    Question question,
    String text,
    List<T> answers,
    Function<T, String> words,
    Function<TableOptions, Optional<T>> chosen,
    BiFunction<TableOptions, Optional<T>, TableOptions> choose) {

  /** The usual encodings of text files, each with where it is used. */
  private static final Map<Charset, String> ENCODINGS =
      encodings(
          """
          UTF-8: Unicode
          UTF-16: Unicode
          windows-1252: Western European
          windows-1250: Central European
          windows-1251: Cyrillic
          KOI8-R: Cyrillic
          IBM866: Cyrillic, DOS
          windows-1253: Greek
          windows-1254: Turkish
          windows-1255: Hebrew
          windows-1256: Arabic
          windows-1257: Baltic
          windows-1258: Vietnamese
          x-windows-874: Thai
          GB18030: Simplified Chinese
          Big5: Traditional Chinese
          windows-31j: Japanese
          EUC-JP: Japanese
          x-windows-949: Korean
          x-MacRoman: Western European, Mac
          """);

  static final List<TableQuestion<?>> ALL =
      List.of(
          new TableQuestion<>(
              Question.OBJECTIVE,
              "Are these costs or profits?",
              List.of(Objective.COST, Objective.PROFIT),
              objective -> objective.isMaximised() ? "Profits, to maximise" : "Costs, to minimise",
              TableOptions::objective,
              TableOptions::withObjective),
          new TableQuestion<>(
              Question.SIGNS,
              "What are the positive numbers of a signed column?",
              List.of(ProblemPart.SUPPLIES, ProblemPart.DEMANDS),
              part -> Sentence.title(part),
              TableOptions::positive,
              TableOptions::withPositive),
          onNotation(Question.BLANK, NotationQuestion.BLANK),
          onNotation(Question.COMMA, NotationQuestion.COMMA),
          onNotation(Question.DASH, NotationQuestion.DASH),
          onNotation(Question.LISTS, NotationQuestion.LISTS),
          new TableQuestion<>(
              Question.ENCODING,
              "Which encoding shows the names rightly?",
              List.copyOf(ENCODINGS.keySet()),
              TableQuestion::named,
              TableOptions::encoding,
              TableOptions::withEncoding));

  static String named(Charset charset) {
    String use = ENCODINGS.get(charset);
    return use == null ? charset.name() : use + " (" + charset.name() + ")";
  }

  private static TableQuestion<NotationAnswer> onNotation(
      Question question, NotationQuestion notation) {
    return new TableQuestion<>(
        question,
        notation.text(),
        notation.answers(),
        NotationAnswer::words,
        options -> options.cells().answerTo(notation),
        (options, answer) -> {
          Map<NotationQuestion, NotationAnswer> answers = new HashMap<>(options.cells().answers());
          answers.compute(notation, (key, old) -> answer.orElse(null));
          return options.withCells(new NotationChoices(answers));
        });
  }

  private static Map<Charset, String> encodings(String namesAndUses) {
    Map<Charset, String> uses = new LinkedHashMap<>();
    namesAndUses
        .lines()
        .map(line -> line.split(": ", 2))
        .filter(pair -> Charset.isSupported(pair[0]))
        .forEach(pair -> uses.put(Charset.forName(pair[0]), pair[1]));
    return uses;
  }
}

package org.trapeze.fuzzy.notation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** What the user has said about a whole table's notation: at most one answer to each question. */
public record NotationChoices(Map<NotationQuestion, NotationAnswer> answers) {
  /** No answers, so that only the table's own cells settle a doubt. */
  public static final NotationChoices NONE = new NotationChoices(Map.of());

  /** Copies the answers. */
  public NotationChoices {
    answers = Map.copyOf(answers);
  }

  /** Returns these choices with the answer, in place of any earlier one to its question. */
  public NotationChoices with(NotationAnswer answer) {
    Map<NotationQuestion, NotationAnswer> more = new EnumMap<>(NotationQuestion.class);
    more.putAll(answers);
    more.put(answer.question(), answer);
    return new NotationChoices(more);
  }

  /** Returns the answer to a question, if it has one. */
  public Optional<NotationAnswer> answerTo(NotationQuestion question) {
    return Optional.ofNullable(answers.get(question));
  }

  /** Returns whether this answer was given. */
  public boolean has(NotationAnswer answer) {
    return answers.get(answer.question()) == answer;
  }
}

package org.trapeze.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Gives the answers that a test queued, cancels when there are none, and records what was said. */
public final class ScriptedDialogs implements Dialogs {
  private final Deque<Path> files = new ArrayDeque<>();
  private final Deque<String> answers = new ArrayDeque<>();
  private final List<String> errors = Collections.synchronizedList(new ArrayList<>());
  private final List<String> messages = Collections.synchronizedList(new ArrayList<>());

  /** The name that the latest chooser offered to save under. */
  public String lastSuggestedName;

  /** Queues the answer to the next file chooser. */
  public ScriptedDialogs willChoose(Path file) {
    files.add(file);
    return this;
  }

  /** Queues the answer to the next question. */
  public ScriptedDialogs willAnswer(String answer) {
    answers.add(answer);
    return this;
  }

  /** Returns each error shown, as its headline and detail on two lines. */
  public List<String> errors() {
    return errors;
  }

  /** Returns each question and notice shown, as its headline and detail on two lines. */
  public List<String> messages() {
    return messages;
  }

  @Override
  public Optional<Path> chooseFileToOpen(String title, List<FileType> types) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public Optional<Path> chooseFileToSave(String title, String suggestedName, List<FileType> types) {
    lastSuggestedName = suggestedName;
    return Optional.ofNullable(files.poll());
  }

  @Override
  public void showError(String headline, String detail) {
    errors.add(headline + "\n" + detail);
  }

  @Override
  public void inform(String headline, String detail) {
    messages.add(headline + "\n" + detail);
  }

  @Override
  public Optional<String> ask(String headline, String detail, List<String> offered) {
    inform(headline, detail);
    Optional<String> answer = Optional.ofNullable(answers.poll());
    answer.ifPresent(given -> assertThat(offered).contains(given));
    return answer;
  }

  @Override
  public Optional<String> askText(String headline, String label, String initial) {
    inform(headline, label);
    return Optional.ofNullable(answers.poll());
  }
}

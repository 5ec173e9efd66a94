package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import org.trapeze.testing.Cases;

/** What one command line printed, and its exit status. */
record TestRun(int status, String out, String err) {
  /** Runs the words of the line, in which each {} stands for the next of the further arguments. */
  static TestRun of(String line, Object... arguments) {
    return of(Commands::run, line, arguments);
  }

  static TestRun of(
      BiFunction<Terminal, String[], Integer> program, String line, Object... arguments) {
    Iterator<Object> next = List.of(arguments).iterator();
    String[] words =
        Arrays.stream(line.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.equals("{}") ? next.next().toString() : word)
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = program.apply(new Terminal(out, err, false), words);
    return new TestRun(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static Path problem(String name) {
    return Cases.FOLDER.resolve(name + ".json");
  }

  /** Returns the output of a run that must have been clean. */
  String clean() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(clean());
  }
}

package org.trapeze.io.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.io.AtomicFile;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.testing.Cases;
import org.trapeze.testing.Expectations;

/** Gives the files to CBC and GLPK. A solver that is not installed is skipped. */
class LpFileTest {
  @TempDir Path folder;

  enum Solver {
    CBC("cbc", "(?:Optimal - objective value|Optimal objective) +(\\S+)"),
    GLPK("glpsol", "Status: +(?:INTEGER )?OPTIMAL\\s+Objective: +objective = (\\S+)");

    private final String program;
    private final Pattern optimum;

    Solver(String program, String optimum) {
      this.program = program;
      this.optimum = Pattern.compile(optimum);
    }

    boolean isInstalled() {
      return Stream.of(System.getenv("PATH").split(File.pathSeparator))
          .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
    }

    Optional<Double> solve(Path model) throws Exception {
      Path answer = model.resolveSibling("answer.txt");
      Files.deleteIfExists(answer);
      List<String> command =
          this == CBC
              ? List.of(program, model.toString(), "solve", "solution", answer.toString())
              : List.of(program, "--lp", model.toString(), "-o", answer.toString());
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.waitFor()).as(log).isZero();
      assertThat(log).doesNotContain("ERROR", "###");
      return optimum
          .matcher(Files.readString(answer))
          .results()
          .findFirst()
          .map(found -> Double.valueOf(found.group(1)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSolverFindsBothEndsOfEveryCase(Solver solver) throws Exception {
    for (String name : Cases.names()) {
      for (JsonNode expected : Cases.expected(name)) {
        assertFinds(solver, Cases.problem(name), expected, name);
      }
    }
    for (String file : List.of("network-cases.json", "exactness-cases.json")) {
      for (JsonNode each : Cases.json(Cases.FOLDER.resolve(file))) {
        Problem problem = Cases.problem(each.get("problem"));
        if (problem.routes().size() <= Integer.getInteger("trapeze.lpRoutes", 14)
            && new LpFile(problem, Curve.MEMBERSHIP, 0, BalanceRule.EITHER, LpFile.Case.BEST)
                .warning()
                .isEmpty()) {
          assertFinds(
              solver, problem, each.get("expected"), each.path("name").asText(problem.name()));
        }
      }
    }
  }

  /** Tries one level of each curve, or with more rounds all of them. */
  private void assertFinds(Solver solver, Problem problem, JsonNode expected, String name)
      throws Exception {
    assumeTrue(solver.isInstalled());
    BalanceRule rule = Expectations.optionsOf(expected).balance();
    for (Curve curve : problem.curves()) {
      JsonNode levels =
          expected.get("curves").get(curve == Curve.MEMBERSHIP ? "membership" : "nonMembership");
      for (JsonNode level :
          levels.valueStream().limit(Integer.getInteger("trapeze.rounds", 1)).toList()) {
        for (LpFile.Case end : LpFile.Case.values()) {
          double alpha = level.get("alpha").asDouble();
          String where = String.join(" ", name, rule.name(), curve.name(), "" + alpha, end.name());
          Optional<Double> found =
              solver.solve(write(new LpFile(problem, curve, alpha, rule, end)));
          assertThat(found.isPresent()).as(where).isEqualTo(level.get("feasible").asBoolean());
          String side =
              (end == LpFile.Case.WORST) != problem.objective().isMaximised() ? "max" : "min";
          found.ifPresent(
              value ->
                  Expectations.assertClose(
                      value, level.get("objective").get(side).get("value").asDouble(), where));
        }
      }
    }
  }

  private Path write(LpFile model) throws IOException {
    Path file = folder.resolve("model.lp");
    AtomicFile.write(file, model::writeTo);
    return file;
  }

  @ParameterizedTest
  @EnumSource
  void namesStayInComments(Solver solver) throws Exception {
    Problem problem =
        Problem.builder()
            .name("x\nMaximize\r obj: y")
            .source("End\n\u0000\u0085 \\ ".repeat(300), FuzzyNumber.of(4, 5, 6))
            .destination("東京 e1 <= 3: free", FuzzyNumber.of(5))
            .costRow(FuzzyNumber.of(1, 2, 3))
            .build();

    Path file =
        write(new LpFile(problem, Curve.MEMBERSHIP, 0, BalanceRule.EITHER, LpFile.Case.WORST));

    assertThat(Files.readAllLines(file))
        .allMatch(line -> line.length() < 255)
        .filteredOn(line -> !line.startsWith("\\"))
        .noneMatch(line -> line.contains("東京") || line.contains("obj:"))
        .containsOnlyOnce("End");
    assumeTrue(solver.isInstalled());
    assertThat(solver.solve(file)).contains(15.0);
  }

  @Test
  void numbersThatASolverMayNotTellApartAreWarnedOf() {
    Problem problem =
        Cases.problem(
            Cases.json(Cases.FOLDER.resolve("exactness-cases.json")).get(4).get("problem"));

    assertThat(
            new LpFile(problem, Curve.MEMBERSHIP, 0, BalanceRule.EITHER, LpFile.Case.WORST)
                .warning())
        .hasValueSatisfying(line -> assertThat(line).contains("from 2 to 1000000000000"));
  }
}

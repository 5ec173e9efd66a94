package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.api.FxToolkit;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.problem.BalanceRule;
import org.trapeze.testing.Cases;

class PlotCommandTest {
  @TempDir Path folder;

  /** TestFX cannot share a toolkit that something else has started. */
  @BeforeAll
  static void startJavaFx() throws Exception {
    FxToolkit.registerPrimaryStage();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cost",
        "shortfall",
        "routes",
        "route:2,3",
        "compare",
        "compare:1,1",
        "plan",
        "plan:cautious",
        "plan-cost"
      })
  void everyFigureIsDrawnAtItsSize(String figure) throws IOException {
    Path file = folder.resolve("out.png");
    TestRun.of(
            "plot {} -o {} --engine network --width 480 --height 300 --dpi 144 --no-notes --figure {}",
            TestRun.problem("example-1"),
            file,
            figure)
        .clean();
    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(720, 450);
    assertThat(image.getRGB(0, 0, 720, 450, null, 0, 720)).contains(0xffffffff, 0xff0072b2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          example-1 | --figure pie                 | is not one of cost, shortfall, routes
          example-1 | --figure route:0,1           | counted from 1
          example-1 | --figure route:3,1           | no route 3,1; the sources run from 1 to 2
          example-1 | --figure routes --flows none | --flows none
          ratio     | --figure routes              | a ratio problem has no envelopes
          example-1 | --width 0                    | the width must be from 50
          example-1 | --lettering 1                | from 4 to 72 points
          example-1 | --figure plan --samples 9    | --samples needs --figure cost
          example-1 | --at 0.5                     | --at needs --figure routes or drivers
          example-1 | --pin-name June              | needs --pin
          example-1 | --scale -1                   | the resolution must be
          example-1 | --scale 2 --dpi 300          | not both
          example-1 | --width 20000 --height 20000 | limit of 100 million pixels
          """)
  void aBadRequestGivesOneLineAndNoFile(String problem, String options, String cause) {
    TestRun run =
        TestRun.of("plot {} -o {} " + options, TestRun.problem(problem), folder.resolve("out.png"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines()).singleElement().asString().contains(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anUnknownExtensionIsRefused() {
    TestRun run =
        TestRun.of("plot {} -o {}", TestRun.problem("example-1"), folder.resolve("out.jpg"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("must end in .png, .svg or .pdf");
  }

  @Test
  void aProcessWithNoDisplayPrintsNothing() throws Exception {
    Path file = folder.resolve("out.png");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "plot",
            TestRun.problem("one-source").toString(),
            "-o",
            file.toString());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();
    assertThat(process.getInputStream()).hasContent("");
    assertThat(process.waitFor()).isZero();
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(2000);
  }

  @Test
  void theExtensionDecidesTheFormat() throws IOException {
    for (String name : List.of("fig.svg", "fig.PDF")) {
      TestRun.of(
              "plot {} -o {} --engine network --width 85mm --x-title Euros --y-title Degree --lettering 8",
              TestRun.problem("example-1"),
              folder.resolve(name))
          .clean();
    }
    assertThat(Files.readString(folder.resolve("fig.svg")))
        .contains("width=\"321\"", ">Euros</text>", ">Degree</text>", "scale(0.888889)");
    assertThat(Files.readString(folder.resolve("fig.PDF"), StandardCharsets.ISO_8859_1))
        .startsWith("%PDF-1.4");
  }

  private String svg(String line, Object... arguments) throws IOException {
    Path file = folder.resolve("out.svg");
    TestRun.of(
            "plot " + line + " --engine network -o {}",
            Stream.concat(Stream.of(arguments), Stream.of(file)).toArray())
        .clean();
    return Files.readString(file);
  }

  @Test
  void aStoredBalanceRuleHoldsUnlessAFlagOverridesIt() throws IOException {
    Path stored = folder.resolve("stored.json");
    ProblemFiles.write(
        Cases.problem("example-1"), new StoredOptions(BalanceRule.BALANCED, 3), stored);
    assertThat(svg("{}", stored)).contains("No feasible scenario above");
    assertThat(svg("{} --balance either", stored)).doesNotContain("No feasible", "interpolated");
  }

  @Test
  void aPinnedProblemTakesItsNameAndTheDriversTheirLevel() throws IOException {
    Path problem = TestRun.problem("example-1");
    assertThat(
            svg("{} --pin {} --pin-name June --samples 20", problem, TestRun.problem("example-2")))
        .contains(">June<", ">Samples at µ<");
    assertThat(svg("{} --figure drivers --at 0.5", problem))
        .contains("At α = 0.5", ">All supplies<");
  }

  @Test
  void theUsersOwnPlanIsDrawn() throws IOException {
    Path plan = Files.writeString(folder.resolve("mine.csv"), "7,0,0\n1,6,8\n0,0,10\n");
    assertThat(svg("{} --figure plan-cost --check {}", TestRun.problem("example-3"), plan))
        .contains("Your plan µ", "optimal up to α = 0.5");
  }
}

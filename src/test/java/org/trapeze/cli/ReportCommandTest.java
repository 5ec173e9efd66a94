package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
  @TempDir private Path folder;

  private String report(String arguments, Object... files) throws IOException {
    Path html = folder.resolve("report.html");
    TestRun.of("report -o " + html + " --time-limit 120 " + arguments, files).clean();
    return Files.readString(html);
  }

  private static List<String> all(String pattern, String html) {
    return Pattern.compile(pattern).matcher(html).results().map(found -> found.group(1)).toList();
  }

  @Test
  void itTellsEverythingInOneFileThatLoadsNothing() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("mine.csv"),
            "From,To,Amount\nS1,D1,7\nS2,D3,15\nS3,D2,6\nS3,D3,3\nS3,D1,1\n");
    String html = report("samples/example-3.json --budget 500 --check {}", plan);
    assertThat(all("<h2>(.*)</h2>", html))
        .containsExactly(
            "The answer",
            "How the cost can vary",
            "The budget",
            "The risk of shortage",
            "What to ship",
            "Your plan",
            "What drives the cost",
            "Assumptions");
    assertThat(html)
        .contains(
            "The most plausible cost is 306, and it can run from 32 to 765.",
            "For the budget alone it is 0.47.",
            "97 (31.7%) above the optimum of 306",
            "Demand of D3")
        .containsOnlyOnce("can go short by up to 35")
        .doesNotContain("<script", "<link", "src=", "href=", "://", "α", "µ", "ν");
    assertThat(html.substring(html.indexOf("<h2>Your plan"))).containsOnlyOnce("may leave up to");
    assertThat(all("(<svg)", html)).hasSize(3);
    assertThat(all(" id=\"([^\"]*)\"", html)).isNotEmpty().doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"profit.json", "ratio.json", "shapes.json", "two-plants.csv"})
  void everyKindOfProblemIsToldWithoutSymbols(String sample) throws IOException {
    assertThat(report("samples/" + sample + " --budget 700"))
        .contains("What to ship", "<table>", "700")
        .doesNotContain("α", "µ", "NaN");
  }

  @Test
  void aNetworksNamesStayTextInThePageAndItsFigures() throws IOException {
    Path problem =
        Files.writeString(
            folder.resolve("names.json"),
            """
            {"format": "trapeze-problem", "version": 3, "name": "</title><b>東京",
             "options": {"budget": 400},
             "sources": [{"name": "<i>Orvik", "supply": [20, 40, 45]}],
             "depots": [{"name": "</svg><u>", "capacity": 28}],
             "destinations": [{"name": "A&B \\u202e", "demand": 30, "penalty": 50}],
             "routes": [{"from": "<i>Orvik", "to": "</svg><u>", "cost": [3, 4, 6]},
                        {"from": "</svg><u>", "to": "A&B \\u202e", "cost": 2}]}
            """);
    String html = report("{}", problem);
    assertThat(html)
        .contains("&lt;/title&gt;&lt;b&gt;東京", "<bdi>&lt;i&gt;Orvik</bdi>", "A&amp;B")
        .contains("stays within 400", "leaves 2 of demand unmet, at a penalty of 100", "Full depot")
        .containsPattern("<text[^>]*>&lt;/svg&gt;&lt;u&gt;")
        .doesNotContain("<b>", "<i>", "<u>", Character.toString(0x202e));
  }

  @Test
  void withNoTimeItStillAnswersAndSaysWhatIsMissing() throws IOException {
    Path html = folder.resolve("late.html");
    assertThat(TestRun.of("report samples/simple.json --time-limit 0 -o {}", html).status())
        .isZero();
    assertThat(Files.readString(html))
        .contains(
            "The most plausible cost is",
            "<table>",
            "What this report leaves out",
            "before the drivers were ranked");
  }

  @Test
  void ofManyShipmentsTheBusiestAreListedAndNoneIsDrawn() throws IOException {
    String destinations =
        IntStream.rangeClosed(1, 1200)
            .mapToObj(j -> "{\"name\": \"D" + j + "\", \"demand\": " + j + "}")
            .collect(Collectors.joining(","));
    Path problem =
        Files.writeString(
            folder.resolve("wide.json"),
            """
    {"format": "trapeze-problem", "version": 1, "sources": [{"name": "S", "supply": 800000}],
     "destinations": [%s], "costs": [[1%s]]}
    """
                .formatted(destinations, ",1".repeat(1199)));
    assertThat(report("{}", problem))
        .contains("The optimal cost is 720\u00a0600.", "the busiest 25 of 1200 routes", ">D1176<")
        .doesNotContain(">D1175<", "<svg");
  }

  @Test
  void anotherKindOfFileIsRefused() {
    TestRun run = TestRun.of("report samples/simple.json -o {}", folder.resolve("report.pdf"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("must end in .html or .xlsx");
  }
}

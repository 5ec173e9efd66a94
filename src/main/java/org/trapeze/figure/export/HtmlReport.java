package org.trapeze.figure.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.plot.DecisionFigures;
import org.trapeze.figure.plot.PlainFigures;
import org.trapeze.io.report.Summary;
import org.trapeze.io.report.Summary.Section;
import org.trapeze.io.report.format.Html;

/** Writes a report as one HTML file, with its figures as inline SVG. */
public final class HtmlReport {
  /** The width between the margins of a printed page, in pixels. */
  private static final int WIDTH = 680;

  private static final LetteringSize LETTERING = new LetteringSize(8);
  private static final ImageSize CURVE = new ImageSize(WIDTH, 230, 1);
  private static final ImageSize SHORTFALL = new ImageSize(380, 170, 1);

  /** The table lists the shipments, so a diagram is added only while both fit two pages. */
  private static final int MOST_BANDS = 12;

  /** The way through the depots is hard to follow in a table, so its diagram may take more room. */
  private static final int MOST_BANDS_WITH_DEPOTS = 30;

  private static final int MOST_PLACES = 14;
  private static final int HEIGHT_OF_A_PLACE = 20;
  private static final int LEAST_HEIGHT = 220;

  private final Summary summary;
  private final Map<String, Html.Picture> pictures = new HashMap<>();

  private HtmlReport(Summary summary) {
    this.summary = summary;
  }

  /** Writes it in UTF-8, and leaves the stream open. Any thread may call it, once JavaFX runs. */
  public static void write(Summary summary, OutputStream out) throws IOException {
    HtmlReport report = new HtmlReport(summary);
    report.add(Section.CURVE, PlainFigures.objective(summary.result(), summary.budget()), CURVE);
    report.add(Section.SHORTAGE, PlainFigures.shortfall(summary.result()), SHORTFALL);
    report.addFlowDiagram();
    report.write(out);
  }

  /** Writes it for a machine that cannot draw, and says so in it. */
  public static void writeWithoutFigures(Summary summary, OutputStream out) throws IOException {
    new HtmlReport(summary.leavingOut("The figures could not be drawn on this computer."))
        .write(out);
  }

  private void write(OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    Html.write(summary.page(), pictures, text);
    text.flush();
  }

  private void addFlowDiagram() {
    int places =
        Math.max(summary.problem().sources().size(), summary.problem().destinations().size());
    if (places > MOST_PLACES) {
      return;
    }
    int bands = summary.problem().depots().isEmpty() ? MOST_BANDS : MOST_BANDS_WITH_DEPOTS;
    Optional<Figure> diagram =
        summary
            .plans()
            .filter(
                plans ->
                    plans
                        .plan(PlanKind.PLAUSIBLE)
                        .filter(plan -> plan.plan().shipments().size() <= bands)
                        .isPresent())
            .map(plans -> DecisionFigures.flowDiagram(plans, PlanKind.PLAUSIBLE))
            .filter(figure -> figure.notice().isEmpty())
            .map(
                figure ->
                    new Figure(
                        summary.problem().isCrisp() ? "The optimal plan" : "The plausible plan",
                        figure.content(),
                        List.of()));
    add(
        Section.PLANS,
        diagram,
        new ImageSize(WIDTH, Math.max(LEAST_HEIGHT, 80 + HEIGHT_OF_A_PLACE * places), 1));
  }

  private void add(Section section, Optional<Figure> figure, ImageSize size) {
    figure.ifPresent(
        drawn -> {
          // A curve is named by its heading and its axis, so only a screen reader gets its title.
          Figure titled = section == Section.PLANS ? drawn : drawn.withTitle("");
          PageLayout page =
              new PrintableFigure(
                      titled, Viewport.WHOLE, size, Background.WHITE, Optional.of(LETTERING))
                  .layOut();
          String svg = SvgWriter.inline(page, drawn.title(), "figure" + pictures.size() + "-");
          pictures.put(summary.title(section), new Html.Picture(svg, size.width() < WIDTH));
        });
  }
}

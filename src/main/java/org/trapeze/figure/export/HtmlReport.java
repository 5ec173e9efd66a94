package org.trapeze.figure.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.plot.DecisionFigures;
import org.trapeze.figure.plot.PlainFigures;
import org.trapeze.io.report.Summary;
import org.trapeze.io.report.Summary.Section;
import org.trapeze.io.report.format.Html;
import org.trapeze.problem.Problem;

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

  private static final int TITLE_AND_LEGEND = 80;

  private final Summary summary;
  private final Map<String, Html.Picture> pictures = new HashMap<>();

  private HtmlReport(Summary summary) {
    this.summary = summary;
  }

  /** Writes it in UTF-8, and leaves the stream open. Any thread may call it, once JavaFX runs. */
  public static void write(Summary summary, OutputStream out) throws IOException {
    HtmlReport report = new HtmlReport(summary);
    PlainFigures.objective(summary.result(), summary.budget())
        .ifPresent(figure -> report.add(Section.CURVE, figure, CURVE));
    PlainFigures.shortfall(summary.result())
        .ifPresent(figure -> report.add(Section.SHORTAGE, figure, SHORTFALL));
    summary.plans().ifPresent(report::addFlowDiagram);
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

  private void addFlowDiagram(PlanComparison plans) {
    Problem problem = summary.problem();
    int places = Math.max(problem.sources().size(), problem.destinations().size());
    int bands = problem.depots().isEmpty() ? MOST_BANDS : MOST_BANDS_WITH_DEPOTS;
    Optional<ComparedPlan> plan = plans.plan(PlanKind.PLAUSIBLE);
    if (places > MOST_PLACES || plan.isEmpty() || plan.get().plan().shipments().size() > bands) {
      return;
    }
    Figure diagram = DecisionFigures.flowDiagram(plans, PlanKind.PLAUSIBLE);
    if (diagram.notice().isEmpty()) {
      String title = problem.isCrisp() ? "The optimal plan" : "The plausible plan";
      int height = Math.max(LEAST_HEIGHT, TITLE_AND_LEGEND + HEIGHT_OF_A_PLACE * places);
      add(Section.PLANS, diagram.withTitle(title).withoutNotes(), new ImageSize(WIDTH, height, 1));
    }
  }

  private void add(Section section, Figure figure, ImageSize size) {
    // A curve is named by its heading and its axis, so only a screen reader gets its title.
    Figure titled = section == Section.PLANS ? figure : figure.withTitle("");
    PageLayout page =
        new PrintableFigure(titled, Viewport.WHOLE, size, Background.WHITE, Optional.of(LETTERING))
            .layOut();
    String svg = SvgWriter.inline(page, figure.title(), "figure" + pictures.size() + "-");
    pictures.put(summary.title(section), new Html.Picture(svg, size.width() < WIDTH));
  }
}

package org.trapeze.figure.drawing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Side;
import org.trapeze.wording.Excerpt;

/** An immutable figure: a title, what is drawn, and the notes below it. */
public final class Figure {
  /** Stands in a title between the figure's subject and the problem's name. */
  public static final String TITLE_SEPARATOR = " — ";

  private static final Dimension2D USUAL_PLOT = new Dimension2D(630, 345);

  /** The directions in which a figure can have an axis title. */
  public enum Axis {
    HORIZONTAL,
    VERTICAL
  }

  private final String title;
  private final Content content;
  private final List<String> notes;

  private final List<String> printedNotes;
  private final Map<Axis, String> axisTitles;
  private final boolean annotated;

  public Figure(String title, Content content, List<String> notes) {
    this(title, content, notes, List.of(), Map.of(), true);
  }

  /** Returns a figure whose body only says why there is nothing to draw. */
  public static Figure empty(String title, String why) {
    return new Figure(title, new EmptyState(why), List.of());
  }

  private Figure(
      String title,
      Content content,
      List<String> notes,
      List<String> printedNotes,
      Map<Axis, String> axisTitles,
      boolean annotated) {
    this.title = title;
    this.content = content;
    this.notes = List.copyOf(notes);
    this.printedNotes = List.copyOf(printedNotes);
    this.axisTitles = axisTitles;
    this.annotated = annotated;
  }

  /** Returns the line above the figure, which may be empty. */
  public String title() {
    return title;
  }

  /** Returns what a reader must know to read the figure rightly. */
  public List<String> notes() {
    return annotated ? Stream.concat(printedNotes.stream(), notes.stream()).toList() : List.of();
  }

  /** Returns those notes, and the ones that only this way of drawing needs. */
  List<String> notesOf(Drawing drawing) {
    return annotated
        ? Stream.concat(notes().stream(), drawing.notes().stream()).toList()
        : List.of();
  }

  /** Returns the text that stands in for a chart when there is nothing to draw. */
  public Optional<String> notice() {
    return content instanceof EmptyState notice ? Optional.of(notice.text()) : Optional.empty();
  }

  /** Returns the same figure under another title. */
  public Figure withTitle(String other) {
    return new Figure(Excerpt.oneLine(other), content, notes, printedNotes, axisTitles, annotated);
  }

  /** Returns the same figure with one more note. */
  public Figure withNote(String note) {
    return new Figure(
        title,
        content,
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        printedNotes,
        axisTitles,
        annotated);
  }

  /**
   * Returns the same figure with notes for when it stands alone. The window says them beside it.
   */
  public Figure withPrintedNotes(List<String> others) {
    return new Figure(title, content, notes, others, axisTitles, annotated);
  }

  /** Returns the same figure with no notes at all, for a document whose caption has them. */
  public Figure withoutNotes() {
    return new Figure(title, content, notes, printedNotes, axisTitles, false);
  }

  /** Returns the same titles and notes round another body. */
  public Figure withContent(Content other) {
    return new Figure(title, other, notes, printedNotes, axisTitles, annotated);
  }

  public Content content() {
    return content;
  }

  /** Returns the part of the content that is in view. */
  public Extent part(Viewport viewport) {
    Extent whole = content.extent();
    return viewport.zoom().map(zoom -> zoom.inside(whole)).orElse(whole);
  }

  /** Returns the same figure with the user's title for an axis, which is empty for none. */
  public Figure withAxisTitle(Axis axis, String other) {
    Map<Axis, String> titles = new HashMap<>(axisTitles);
    titles.put(axis, Excerpt.oneLine(other));
    return new Figure(title, content, notes, printedNotes, titles, annotated);
  }

  /** Returns the title that an axis has in a figure of the usual size. */
  public String axisTitle(Axis axis, Viewport viewport) {
    Map<Side, AxisSpec> axes = axesOf(content.drawing(part(viewport), USUAL_PLOT));
    return axes.getOrDefault(titledSide(axes, axis), AxisSpec.BLANK).title();
  }

  /** Returns a drawing's axes under the titles that the user chose. */
  Map<Side, AxisSpec> axesOf(Drawing drawing) {
    Map<Side, AxisSpec> axes = new HashMap<>(drawing.axes());
    axisTitles.forEach(
        (axis, text) -> {
          Side side = titledSide(axes, axis);
          axes.put(side, axes.getOrDefault(side, AxisSpec.BLANK).withTitle(text));
        });
    return axes;
  }

  /** Of two opposite axes, the title belongs to the one with a scale. */
  private static Side titledSide(Map<Side, AxisSpec> axes, Axis axis) {
    List<Side> sides =
        axis == Axis.HORIZONTAL ? List.of(Side.BOTTOM, Side.TOP) : List.of(Side.LEFT, Side.RIGHT);
    return Stream.concat(
            sides.stream().filter(side -> axes.get(side) instanceof AxisSpec.Numbers),
            sides.stream().filter(axes::containsKey))
        .findFirst()
        .orElse(sides.get(0));
  }
}

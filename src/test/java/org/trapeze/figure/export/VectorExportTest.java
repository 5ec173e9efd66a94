package org.trapeze.figure.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.api.FxToolkit;
import org.trapeze.figure.Pages;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.plot.Figures;
import org.trapeze.figure.plot.Overlays;
import org.trapeze.figure.surface.Pen;
import org.trapeze.figure.surface.Recording;
import org.trapeze.figure.surface.Shape;
import org.trapeze.figure.surface.Surface;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.figure.view.JavaFxRuntime;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class VectorExportTest {
  private static final ImageSize SIZE = new ImageSize(400, 256, 4);

  private static final String MIXED_TITLE = "Total cost — Москва, القاهرة";

  /** The palest line, that of the grid, differs from white by twice as much. */
  private static final int SLACK = 12;

  private static byte[] png;

  @BeforeAll
  static void startJavaFx() throws Exception {
    // PDFBox renders with AWT, which would otherwise look for the display that DISPLAY names.
    System.setProperty("java.awt.headless", "true");
    FxToolkit.registerPrimaryStage();
    png = bytes(ImageFormat.PNG, page(MIXED_TITLE));
  }

  private static PageLayout page(String title) {
    Figure figure = Figures.objective(Solutions.of("example-3"), Overlays.NONE);
    return Pages.printable(figure.withTitle(title), SIZE).layOut();
  }

  private static byte[] bytes(ImageFormat format, PageLayout page) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(page, out);
    return out.toByteArray();
  }

  @Test
  void anSvgHoldsEveryLineOfTheLayoutAsTextAndNoMarkupOfTheUser() throws Exception {
    PageLayout page = page("</text><script>Москва & 北京 \"नई\"" + (char) 7);
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(bytes(ImageFormat.SVG, page)));
    NodeList texts = svg.getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(k -> texts.item(k).getTextContent()))
        .containsExactlyInAnyOrderElementsOf(
            page.recording().lines().stream().map(TextLine::text).toList())
        .contains("</text><script>Москва & 北京 \"नई\"", "Membership µ");
    assertThat(
            svg.getElementsByTagName("script").getLength()
                + svg.getElementsByTagName("image").getLength())
        .isZero();
  }

  /** It holds even on a machine without a font for the script, whose boxes keep their text. */
  @ParameterizedTest
  @ValueSource(strings = {"Łódź Đà Nẵng", "Москва", "北京 東京 서울", "القاهرة", "ירושלים", "a😀b"})
  void aPdfGivesItsTextBackInAnyScript(String title) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(bytes(ImageFormat.PDF, page(title)))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(title, "Non-membership ν", "1500");
      assertThat(pdf.getPage(0).getResources().getXObjectNames()).isEmpty();
    }
  }

  @Test
  void aPdfLooksLikeThePng() throws IOException {
    PageLayout page = page(MIXED_TITLE);
    byte[] pdf = bytes(ImageFormat.PDF, page);

    assertThat(differences(png, pdf)).isEmpty();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(document.getPage(0).getMediaBox().getWidth()).isEqualTo(300);
    }
  }

  /** DejaVu Sans holds the dot of these letters twice, so an even-odd fill would lose it. */
  @Test
  void aLetterWithTwoMarksKeepsBothInAPng() throws IOException {
    Figure figure = Figure.empty("", "Hà Nội, Việt Nam");
    PageLayout page = Pages.printable(figure, SIZE).layOut();

    assertThat(differences(bytes(ImageFormat.PNG, page), bytes(ImageFormat.PDF, page))).isEmpty();
  }

  /** The first line of the grid is the palest line, and a tick is the shortest. */
  @ParameterizedTest
  @CsvSource({"grid, missing", "grid, moved", "tick, missing", "tick, moved"})
  void thatComparisonNoticesOneHairlineThatIsMissingOrAPixelOff(String line, String fault)
      throws IOException {
    PageLayout page = page(MIXED_TITLE);
    Recording faulty = new Recording();
    List<Point2D> planted = new ArrayList<>();
    page.recording()
        .replay(new Faulty(faulty, line.equals("tick"), fault.equals("moved"), planted));
    byte[] pdf =
        bytes(
            ImageFormat.PDF,
            new PageLayout(faulty, "", page.magnification(), SIZE, page.background(), List.of()));

    double x = planted.get(0).getX() * page.magnification();
    assertThat(differences(png, pdf))
        .isNotEmpty()
        .allMatch(pixel -> Math.abs(pixel.getX() - x) < 2);
  }

  /** Passes a painting on, but drops or moves its first upright line that is short, or long. */
  private record Faulty(Surface to, boolean isShort, boolean moves, List<Point2D> planted)
      implements Surface {
    @Override
    public void stroke(Shape shape, Pen pen) {
      List<Point2D> ends = shape instanceof Shape.Polyline line ? line.points() : List.of();
      if (planted.isEmpty()
          && ends.size() == 2
          && ends.get(0).getX() == ends.get(1).getX()
          && isShort == ends.get(0).distance(ends.get(1)) < 6) {
        planted.addAll(ends);
        if (moves) {
          to.stroke(new Shape.Polyline(ends.stream().map(end -> end.add(1, 0)).toList()), pen);
        }
      } else {
        to.stroke(shape, pen);
      }
    }

    @Override
    public void fill(Shape shape, Color colour) {
      to.fill(shape, colour);
    }

    @Override
    public void write(TextLine line, Color colour) {
      to.write(line, colour);
    }

    @Override
    public void clip(Shape.Box box, Consumer<Surface> painting) {
      to.clip(box, inside -> painting.accept(new Faulty(inside, isShort, moves, planted)));
    }
  }

  /**
   * Returns the points of the figure at which one file has a shade that the other has nowhere near.
   * Both are drawn four times as large, so that a line of half a pixel is two wide. Their edges may
   * differ by one of those finer pixels, and a speck of less than two by two is passed over.
   */
  private static List<Point2D> differences(byte[] png, byte[] pdf) throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    int width = image.getWidth();
    int height = image.getHeight();
    int[] one = image.getRGB(0, 0, width, height, null, 0, width);
    int[] other;
    try (PDDocument document = Loader.loadPDF(pdf)) {
      float scale = (float) (SIZE.dpi() + 0.001) / 72;
      other =
          new PDFRenderer(document)
              .renderImage(0, scale)
              .getRGB(0, 0, width, height, null, 0, width);
    }
    IntPredicate differs =
        at ->
            one[at] != other[at]
                && !(isNear(one[at], other, at, width) && isNear(other[at], one, at, width));
    return IntStream.range(width + 1, one.length - 2 * width - 2)
        .filter(
            at ->
                differs.test(at)
                    && IntStream.of(at + 1, at + width, at + width + 1).allMatch(differs))
        .mapToObj(at -> new Point2D(at % width, at / width).multiply(1 / SIZE.scale()))
        .toList();
  }

  /** Returns whether each channel of a colour lies among those of a pixel and its neighbours. */
  private static boolean isNear(int colour, int[] pixels, int at, int width) {
    for (int shift = 0; shift < 24; shift += 8) {
      int least = 255;
      int most = 0;
      for (int k = 0; k < 9; k++) {
        int channel = pixels[at + (k / 3 - 1) * width + k % 3 - 1] >> shift & 0xff;
        least = Math.min(least, channel);
        most = Math.max(most, channel);
      }
      int own = colour >> shift & 0xff;
      if (own < least - SLACK || own > most + SLACK) {
        return false;
      }
    }
    return true;
  }

  /**
   * JavaFX runs as modules here, as in a runtime that bundles it. Only what Monocle needs is
   * exported, since there is no display.
   */
  @Test
  void withoutTheInternalsOfFontsEveryFormatIsStillWritten(@TempDir Path folder) throws Exception {
    String exports =
        Stream.of(
                "glass.events",
                "glass.ui",
                "glass.ui.delegate",
                "glass.utils",
                "javafx.tk",
                "javafx.util")
            .map(name -> "--add-exports=javafx.graphics/com.sun." + name + "=ALL-UNNAMED ")
            .collect(Collectors.joining());

    assertThat(
            exportOnModules(
                exports + "--add-exports=javafx.base/com.sun.javafx.logging=ALL-UNNAMED", folder))
        .isEmpty();

    byte[] pdf = Files.readAllBytes(folder.resolve("pdf"));
    assertThat(differences(Files.readAllBytes(folder.resolve("png")), pdf)).isEmpty();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(document.getPage(0).getResources().getFontNames()).isEmpty();
    }
    assertThat(Files.readString(folder.resolve("svg")))
        .contains("font-family=\"sans-serif\"", ">" + MIXED_TITLE + "<");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withNoInternalsAndNoDisplayOneSentenceSaysWhatToDo(@TempDir Path folder) throws Exception {
    assertThat(exportOnModules("-Xshare:auto", folder))
        .isEqualTo(
            "this Java runtime's own JavaFX cannot draw without a display; start Trapeze with java -jar");
  }

  /** Runs {@link #main} in a Java of its own, and returns what it prints. */
  private static String exportOnModules(String options, Path folder) throws Exception {
    Map<Boolean, String> paths =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .collect(
                Collectors.partitioningBy(
                    entry -> Path.of(entry).getFileName().toString().startsWith("javafx-"),
                    Collectors.joining(File.pathSeparator)));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--add-modules=javafx.controls",
                "-p",
                paths.get(true),
                "-cp",
                paths.get(false)));
    command.addAll(List.of(options.split(" ")));
    command.addAll(List.of(VectorExportTest.class.getName(), folder.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(folder.resolve("errors").toFile());
    builder.environment().remove("DISPLAY");
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(() -> contentOf(folder.resolve("errors").toFile())).isZero();
    return printed;
  }

  /** Writes one figure in every format into a folder, or prints why it cannot. */
  public static void main(String[] args) {
    try {
      Optional<String> lack = JavaFxRuntime.startWithoutDisplay();
      lack.ifPresent(System.out::print);
      for (ImageFormat format : lack.isEmpty() ? ImageFormat.values() : new ImageFormat[0]) {
        Files.write(Path.of(args[0], format.extension()), bytes(format, page(MIXED_TITLE)));
      }
      System.exit(0);
    } catch (IOException | RuntimeException | LinkageError failure) {
      failure.printStackTrace();
      System.exit(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SVG", "PDF"})
  void theSameFigureGivesTheSameBytes(ImageFormat format) throws IOException {
    assertThat(bytes(format, page("Cost"))).isEqualTo(bytes(format, page("Cost")));
  }

  @Test
  void aCharacterThatNoFontHasIsNamed() {
    String unassigned = Character.toString(0x2fef);
    assertThat(page("Cost " + unassigned).warnings())
        .singleElement()
        .asString()
        .contains(unassigned, "font");
    assertThat(page("Cost").warnings()).isEmpty();
  }
}

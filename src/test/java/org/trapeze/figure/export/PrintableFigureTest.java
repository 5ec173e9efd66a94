package org.trapeze.figure.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.api.FxToolkit;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.AxisSpec;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.RoundTicks;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.plot.Figures;
import org.trapeze.figure.plot.Overlays;
import org.trapeze.figure.surface.LineBreaks;
import org.trapeze.figure.surface.Typography;
import org.trapeze.figure.view.JavaFxRuntime;
import org.trapeze.result.Result;

class PrintableFigureTest {
  private static final int WHITE = 0xffffffff;

  @BeforeAll
  static void startJavaFx() throws Exception {
    FxToolkit.registerPrimaryStage();
  }

  private static Figure cost() {
    return Figures.objective(Solutions.of("example-3"), Overlays.NONE);
  }

  private static byte[] png(Figure figure, Viewport viewport, ImageSize size, Background background)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageFormat.PNG.write(
        new PrintableFigure(figure, viewport, size, background, Optional.empty()).layOut(), out);
    return out.toByteArray();
  }

  private static BufferedImage read(byte[] png) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  private static BufferedImage image(Figure figure, ImageSize size) throws IOException {
    return read(png(figure, Viewport.WHOLE, size, Background.WHITE));
  }

  private static IntStream pixels(BufferedImage image, int x, int y, int width, int height) {
    return Arrays.stream(image.getRGB(x, y, width, height, null, 0, width));
  }

  private static long count(BufferedImage image, int colour) {
    return pixels(image, 0, 0, image.getWidth(), image.getHeight())
        .filter(pixel -> pixel == colour)
        .count();
  }

  @Test
  void theFileHasItsSizeAndRecordsItsResolution() throws IOException {
    byte[] png = png(cost(), Viewport.WHOLE, new ImageSize(320, 240, 300 / 96.0), Background.WHITE);
    ByteBuffer chunk =
        ByteBuffer.wrap(png)
            .position(new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4);
    assertThat(List.of(chunk.getInt(), chunk.getInt(), (int) chunk.get()))
        .containsExactly(11811, 11811, 1);
    assertThat(List.of(read(png).getWidth(), read(png).getHeight())).containsExactly(1000, 750);
  }

  @Test
  void aLineStaysSharpAndWholeAcrossTheTilesOfALargeImage() throws IOException {
    BufferedImage image = image(cost(), new ImageSize(700, 200, 6.25));
    int blue = 0xff0072b2;
    int x = 4 * TiledRenderer.TILE;
    int[] column = pixels(image, x, 0, 1, image.getHeight()).toArray();
    int[] inked = IntStream.range(0, column.length).filter(y -> column[y] == blue).toArray();
    assertThat(inked.length).isGreaterThan(6);
    assertThat(column[inked[inked.length - 1] + 2]).isEqualTo(WHITE);
    assertThat(pixels(image, x - 20, inked[2], 40, 1).distinct().toArray()).containsExactly(blue);
  }

  @ParameterizedTest
  @CsvSource({"1000,620", "200,150", "120,900", "1500,120"})
  void noLetteringReachesTheEdgeAtAnySize(int width, int height) throws IOException {
    String title = "A title that goes on and on, 北京 Θεσσαλονίκη القاهرة, ".repeat(3);
    Result result = Solutions.withGap(Solutions.of("example-3"), 1e9);
    for (Figure figure :
        List.of(
            Figures.objective(result, Overlays.NONE), Figures.routes(result, 0, Overlays.NONE))) {
      BufferedImage image = image(figure.withTitle(title), new ImageSize(width, height, 1));
      IntStream sides =
          IntStream.concat(pixels(image, 0, 0, 1, height), pixels(image, width - 1, 0, 1, height));
      IntStream ends =
          IntStream.concat(pixels(image, 0, 0, width, 1), pixels(image, 0, height - 1, width, 1));
      assertThat(IntStream.concat(sides, ends).distinct().toArray()).containsExactly(WHITE);
      assertThat(count(image, WHITE)).isLessThan((long) (0.97 * width * height));
    }
  }

  @Test
  void aCurveThatIsSwitchedOffIsLeftOut() throws IOException {
    ImageSize size = new ImageSize(500, 300, 2);
    int vermilion = 0xffd55e00;
    assertThat(count(image(cost(), size), vermilion)).isPositive();
    assertThat(
            count(
                read(
                    png(
                        cost(),
                        Viewport.WHOLE.toggled("Non-membership ν"),
                        size,
                        Background.WHITE)),
                vermilion))
        .isZero();
  }

  @Test
  void aZoomedCurveStaysInsideItsAxes() throws IOException {
    Viewport zoomed = Viewport.WHOLE.zoomedTo(new Extent(400, 700, 0.2, 0.6));
    BufferedImage image = read(png(cost(), zoomed, new ImageSize(500, 300, 1), Background.WHITE));
    assertThat(pixels(image, 0, 0, 500, 4).distinct().toArray()).containsExactly(WHITE);
    assertThat(pixels(image, 496, 0, 4, 300).distinct().toArray()).containsExactly(WHITE);
  }

  @Test
  void aTransparentBackgroundStaysClear() throws IOException {
    BufferedImage image =
        read(png(cost(), Viewport.WHOLE, new ImageSize(400, 300, 1), Background.TRANSPARENT));
    assertThat(count(image, 0)).isGreaterThan(400 * 300 / 2);
  }

  @Test
  void theSameFigureGivesTheSameBytes() throws IOException {
    ImageSize size = new ImageSize(400, 300, 1);
    assertThat(png(cost(), Viewport.WHOLE, size, Background.WHITE))
        .isEqualTo(png(cost(), Viewport.WHOLE, size, Background.WHITE));
  }

  @Test
  void tickLabelsNeverTouchAtAnyMagnitude() {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      double low = random.nextGaussian() * Math.pow(10, random.nextInt(-12, 31));
      double high = low + Math.abs(low) * Math.pow(10, random.nextInt(-8, 3));
      List<AxisSpec.Tick> ticks = JavaFxRuntime.call(() -> RoundTicks.horizontal(low, high, 600));
      assertThat(ticks).isNotEmpty().extracting(AxisSpec.Tick::label).doesNotHaveDuplicates();
      for (int k = 1; k < ticks.size(); k++) {
        String label = ticks.get(k).label();
        double apart = (ticks.get(k).value() - ticks.get(k - 1).value()) / (high - low) * 600;
        assertThat(JavaFxRuntime.call(() -> Typography.TICK.widthOf(label))).isLessThan(apart);
      }
    }
  }

  @Test
  void aLongNameKeepsBothItsEnds() {
    assertThat(
            JavaFxRuntime.call(
                () ->
                    LineBreaks.shorten("Consolidated Northern Warehouse 12", Typography.TICK, 120)))
        .startsWith("Cons")
        .contains("…")
        .endsWith("12");
  }

  @Test
  void largeTickLabelsGroupTheirThousandsButNotTheirDecimals() {
    Function<List<AxisSpec.Tick>, List<String>> labels =
        ticks -> ticks.stream().map(tick -> tick.label().replace((char) 0xa0, '_')).toList();
    assertThat(labels.apply(RoundTicks.vertical(-1e6, 1.2e6, 200)))
        .contains("−1_000_000", "0", "500_000");
    assertThat(labels.apply(RoundTicks.vertical(200_000, 200_000.001, 400)))
        .contains("200_000.0004");
    assertThat(labels.apply(RoundTicks.vertical(0, 2000, 200))).contains("1500");
  }
}

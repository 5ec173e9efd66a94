package org.trapeze.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.export.ImageFormat;
import org.trapeze.figure.export.PageLayout;
import org.trapeze.figure.view.JavaFxRuntime;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.FileFormat;
import org.trapeze.io.draft.Imported;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws one of the window's figures into a PNG, SVG or PDF file, with no display. */
@Command(
    name = "plot",
    description = "Draws a figure into a PNG, SVG or PDF file. It needs no display.",
    footer = {
      "  trapeze plot samples/example-3.json -o cost.png",
      "  trapeze plot samples/example-1.json --figure routes --width 174mm -o routes.pdf",
      "  trapeze plot samples/flour-mills.json --figure plan -o plan.svg",
      "  trapeze plot samples/example-3.json --figure compare:2,3 --dpi 600 -o route.png"
    })
final class PlotCommand extends Subcommand {

  @Mixin private final ProblemInput input = new ProblemInput();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write, which ends in .png, .svg or .pdf.")
  private Path file = Path.of("");

  @Mixin private final FigureContentOptions content = new FigureContentOptions();

  @Mixin private final FigurePageOptions page = new FigurePageOptions();

  @Override
  void run(Terminal terminal) throws IOException {
    content.check();
    page.check();
    ImageFormat format = format();
    input.requireSeparate(file);
    Imported imported = input.open(terminal);
    CompletableFuture<Optional<String>> lack =
        CompletableFuture.supplyAsync(JavaFxRuntime::startWithoutDisplay);
    Figure figure = content.draw(imported, input.tableOptions(), page, terminal);
    if (lack.join().isPresent()) {
      lack.join().ifPresent(terminal::warn);
      status = ExitCode.SOFTWARE;
      return;
    }
    PageLayout laidOut = page.layOut(figure);
    laidOut.warnings().forEach(terminal::warn);
    AtomicFile.write(file, out -> format.write(laidOut, out));
  }

  /** A name with no extension may be a pipe or a device, and gets a PNG. */
  private ImageFormat format() {
    if (!String.valueOf(file.getFileName()).contains(".")) {
      return ImageFormat.PNG;
    }
    return ImageFormat.of(file)
        .orElseThrow(
            () ->
                new UsageException(
                    "-o " + file + " " + FileFormat.mustEndIn(ImageFormat.values())));
  }
}

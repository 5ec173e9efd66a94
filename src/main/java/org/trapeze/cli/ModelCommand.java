package org.trapeze.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.lp.LpFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes one end at one level as an LP file. */
@Command(
    name = "model",
    description =
        "Writes the best or the worst case of one level as an LP file, for another solver to check.",
    footer = {
      "  trapeze model samples/example-3.json --at 0.5 --end worst -o worst.lp",
      "  cbc worst.lp",
      "  glpsol --lp worst.lp"
    })
final class ModelCommand extends Subcommand {

  @Mixin private final ProblemInput input = new ProblemInput();

  @Option(
      names = "--at",
      paramLabel = "ALPHA",
      converter = OptionValues.Alpha.class,
      description = "The level (default 0).")
  private double alpha;

  @Option(names = "--end", paramLabel = "END", description = "best, or worst (the default).")
  private LpFile.Case end = LpFile.Case.WORST;

  @Option(
      names = "--curve",
      paramLabel = "CURVE",
      description = "membership (the default), or non-membership for ν.")
  private Curve curve = Curve.MEMBERSHIP;

  @Mixin private final BalanceOption balance = new BalanceOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write, such as worst.lp.")
  private Path file = Path.of("");

  @Override
  void run(Terminal terminal) throws IOException {
    input.requireSeparate(file);
    Imported imported = input.open(terminal);
    LpFile model =
        new LpFile(imported.problem(), curve, alpha, balance.rule(imported.options()), end);
    model.warning().ifPresent(terminal::warn);
    AtomicFile.write(file, model::writeTo);
  }
}

package org.trapeze.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trapeze.figure.view.JavaFxRuntime;
import org.trapeze.ui.WindowClassDataTraining;

/**
 * Goes once through the usual work, with no display, so that Java can record the classes for a
 * class-data archive. Its argument is a scratch folder, and it writes nowhere else.
 */
final class ClassDataTraining {
  private ClassDataTraining() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    String problem = folder.resolve("problem.csv").toString();
    String json = folder.resolve("problem.json").toString();
    Files.writeString(Path.of(problem), ",A,B,Supply\nC,1..2,3,4..6\nD,5,6,7\nDemand,3..5,8,\n");
    Terminal silent =
        new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
    int status = Commands.run(silent, "convert", problem, json);
    status |= Commands.run(silent, "solve", json, "--levels", "2");
    status |= Commands.run(silent, "solve", json, "--levels", "2", "--format", "json");
    if (JavaFxRuntime.startWithoutDisplay().isEmpty()) {
      status |=
          Commands.run(
              silent, "plot", json, "--levels", "2", "-o", folder.resolve("cost.png").toString());
      WindowClassDataTraining.run(folder);
    }
    System.exit(status);
  }
}

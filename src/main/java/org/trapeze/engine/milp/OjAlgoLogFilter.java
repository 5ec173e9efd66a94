package org.trapeze.engine.milp;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Objects;
import org.ojalgo.netio.BasicLogger;

/**
 * Keeps ojAlgo from printing. A property turns off its notice about the hardware, but its remarks
 * on rounding go to whatever was the standard error when its logger loaded. So the logger is loaded
 * with this stream in that place, which passes on what other threads write meanwhile and then drops
 * everything.
 */
final class OjAlgoLogFilter extends FilterOutputStream {
  private volatile boolean muted;

  private OjAlgoLogFilter(PrintStream errors) {
    super(errors);
  }

  static void impose() {
    System.setProperty("shut.up.ojAlgo", "true");
    PrintStream errors = System.err;
    OjAlgoLogFilter filter = new OjAlgoLogFilter(errors);
    System.setErr(new PrintStream(filter, true, Charset.defaultCharset()));
    try {
      Objects.requireNonNull(BasicLogger.ERROR);
    } finally {
      System.setErr(errors);
      filter.muted = true;
    }
  }

  @Override
  public void write(int character) throws IOException {
    if (!muted) {
      out.write(character);
    }
  }
}

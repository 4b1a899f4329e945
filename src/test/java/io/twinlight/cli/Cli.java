package io.twinlight.cli;

import java.io.PrintWriter;
import java.io.StringWriter;

/** What a command line did when it ran inside the test's JVM. */
public record Cli(int status, String out, String err) {

  /**
   * Runs the command line. Arguments such as paths and numbers become text, and arrays are spread
   * out.
   */
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Launched.words(args).toArray(String[]::new);
    int status = Twinlight.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(status, out.toString(), err.toString());
  }
}

package org.ontoevolve.release;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.ontoevolve.internal.cli.Main;

/** What the command line returned and printed. */
record CommandRun(int exit, String out, String err) {
  static CommandRun of(String... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    return new CommandRun(exit, out.toString(), err.toString());
  }
}

package org.ontoevolve.internal.rdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.riot.system.ErrorHandler;

/** Turns a parser's errors into faults, and holds its first warnings until the parse succeeds. */
public final class ParserDiagnostics implements ErrorHandler {
  private static final int MAX_WARNINGS = 10;

  private record Warning(long line, String message) {}

  private final List<Warning> warnings = new ArrayList<>();
  private long omitted;

  @Override
  public void warning(String message, long line, long column) {
    // The tokenizer's remark does not name the whole IRI; TermProfile's, which follows, does.
    if (message.startsWith("Illegal character in IRI")
        || warnings.stream().anyMatch(known -> known.message().equals(message))) {
      return;
    }
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(new Warning(line, message));
    } else {
      omitted++;
    }
  }

  @Override
  public void error(String message, long line, long column) {
    throw new SyntaxFault(line, message);
  }

  @Override
  public void fatal(String message, long line, long column) {
    throw new SyntaxFault(line, message);
  }

  void failOnWarning() {
    if (!warnings.isEmpty()) {
      throw new SyntaxFault(warnings.get(0).line(), warnings.get(0).message());
    }
  }

  public void report(String source, Consumer<String> sink) {
    for (Warning warning : warnings) {
      sink.accept(
          source
              + (warning.line() > 0 ? ", line " + warning.line() : "")
              + ": "
              + warning.message());
    }
    if (omitted > 0) {
      sink.accept(
          source
              + ": "
              + omitted
              + " more "
              + (omitted == 1 ? "warning is" : "warnings are")
              + " not shown");
    }
  }
}

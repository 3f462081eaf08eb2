package org.ontoevolve.internal.cli;

import java.io.Console;
import java.util.Optional;
import org.ontoevolve.internal.operation.ChangeOutcome;
import org.ontoevolve.internal.operation.StatementOutcome;
import picocli.CommandLine.Option;

/** The option {@code --yes}, and the question that it answers beforehand. */
final class ConfirmOption {
  @Option(
      names = "--yes",
      description =
          "Under el, obo, skos and shacl, let --in-place go ahead without asking when a side-effect deletes an"
              + " edge or passes a lock. Only a terminal is asked.")
  private boolean yes;

  /** Whether an outcome should be put to the user before it is written in place. */
  boolean mustAsk(ChangeOutcome outcome) {
    return !yes && severeSideEffects(outcome) > 0 && terminal().isPresent();
  }

  /** From Java 22 on there may be a console without a terminal, and a method that tells. */
  private static Optional<Console> terminal() {
    return Optional.ofNullable(System.console())
        .filter(
            console -> {
              try {
                return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
              } catch (ReflectiveOperationException e) {
                return true;
              }
            });
  }

  /** Asks on the terminal. Any answer but yes is no, and so is the end of the input. */
  boolean agrees(ChangeOutcome outcome) {
    int count = severeSideEffects(outcome);
    String answer =
        terminal()
            .orElseThrow()
            .readLine(
                "%n%s an edge or %s a lock. Edit the files? [y/N] ",
                count == 1 ? "1 side-effect deletes" : count + " side-effects delete",
                count == 1 ? "passes" : "pass");
    return answer != null && answer.strip().matches("(?i)y(es)?");
  }

  private static int severeSideEffects(ChangeOutcome outcome) {
    return outcome instanceof StatementOutcome statements
        ? statements.severeSideEffects().size()
        : 0;
  }
}

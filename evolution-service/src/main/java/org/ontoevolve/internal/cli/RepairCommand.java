package org.ontoevolve.internal.cli;

import java.util.function.BiFunction;
import org.ontoevolve.internal.operation.ChangeOperation;
import org.ontoevolve.internal.operation.ChangeOutcome;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationSettings;
import picocli.CommandLine.Command;

/** {@code ontoevolve repair}. */
@Command(
    name = "repair",
    description = "Make a knowledge base valid, with the smallest edit of what is written.",
    customSynopsis = "ontoevolve repair KB... [OPTION]...",
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve repair crm.rdf --profile strict --out repaired.rdf")
final class RepairCommand extends SolvingCommand {
  @Override
  BiFunction<LoadedKb, OperationSettings, ChangeOutcome> prepare() {
    return ChangeOperation::repair;
  }
}

package org.ontoevolve.internal.cli;

import java.util.function.BiFunction;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.operation.ChangeOperation;
import org.ontoevolve.internal.operation.ChangeOutcome;
import org.ontoevolve.internal.operation.ChangeScript;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.operation.OperationSettings.Violations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ontoevolve evolve}. */
@Command(
    name = "evolve",
    description = "Apply a change, with the smallest side-effects that keep every constraint true.",
    customSynopsis = {
      "ontoevolve evolve KB... --change FILE [OPTION]...",
      "       ontoevolve evolve KB... (--add TRIPLE | --delete TRIPLE)... [OPTION]..."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  ontoevolve evolve zoo.ttl --add 'ex:Whale rdfs:subClassOf ex:Mammal'",
      "  ontoevolve evolve zoo.ttl --delete ex:Fish --out zoo.ttl",
      "  ontoevolve evolve go.nt.gz --change edit.rdfp --implied drop --out new.nt.gz"
    })
final class EvolveCommand extends SolvingCommand {
  @Mixin private ChangeOptions change = new ChangeOptions();

  @Option(names = "--repair", description = "If the knowledge base is invalid, repair it first.")
  private boolean repair;

  @Override
  BiFunction<LoadedKb, OperationSettings, ChangeOutcome> prepare() {
    if (repair && change.keepsViolations()) {
      throw new InputException("--repair and --keep-violations exclude each other");
    }

    ChangeScript asked = change.read(spec.commandLine());
    return (kb, options) ->
        ChangeOperation.evolve(
            kb,
            asked,
            change.applyTo(repair ? options.withViolations(Violations.REPAIR) : options));
  }
}

package org.ontoevolve.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.ChangeScript;
import org.ontoevolve.internal.operation.OperationSettings;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The change that a command is given, and how it is meant. */
final class ChangeOptions {
  @Option(
      names = "--change",
      paramLabel = "FILE",
      order = -5,
      description =
          "A change as RDF Patch, SPARQL Update or KGCL. --change, --add and --delete may be"
              + " repeated; they are read in order, and the last word on a triple counts.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--add",
      paramLabel = "TRIPLE",
      order = -4,
      description = "A triple to add, in Turtle with the knowledge base's prefixes.")
  private List<String> additions = new ArrayList<>();

  @Option(
      names = "--delete",
      paramLabel = "TRIPLE",
      order = -3,
      description = "A triple to delete, or a bare term.")
  private List<String> deletions = new ArrayList<>();

  @Option(
      names = "--implied",
      paramLabel = "keep|drop",
      order = -2,
      description =
          "keep (default): what a deleted triple implied stays, and is written. drop: it goes"
              + " too, as when editing the file; the default for SPARQL Update and for KGCL's"
              + " moves, edge deletions and obsoletions.")
  private OperationSettings.@Nullable Implied implied;

  @Option(
      names = "--graphs",
      paramLabel = "union|separate",
      description =
          "union (default): a triple without a graph is matched in all graphs, and deleted from"
              + " all. separate: it belongs to the unnamed graph alone, as in standard SPARQL.")
  private OperationSettings.GraphMode graphs = OperationSettings.GraphMode.UNION;

  @Option(
      names = "--id-range",
      paramLabel = "FIRST-LAST|NAME",
      description =
          "Where AUTOID: names get their identifiers: a range of numbers, or its owner in the"
              + " -idranges.owl file beside the first file. By default they follow the highest.")
  private @Nullable String idRange;

  @Option(
      names = "--keep-violations",
      description =
          "If the knowledge base is invalid, let its violations stay, and allow no new one.")
  private boolean keepViolations;

  OperationSettings applyTo(OperationSettings options) {
    OperationSettings settings =
        (implied == null ? options : options.withImplied(implied)).withGraphs(graphs);
    settings = idRange == null ? settings : settings.withIdRange(idRange);
    return keepViolations ? settings.withViolations(OperationSettings.Violations.KEEP) : settings;
  }

  boolean keepsViolations() {
    return keepViolations;
  }

  /** The files and triples as one change, in the order of the command line. */
  ChangeScript read(CommandLine command) {
    if (files.isEmpty() && additions.isEmpty() && deletions.isEmpty()) {
      command.getErr().println("warning: there is no --change, --add or --delete.");
    }
    Iterator<Path> file = files.iterator();
    Iterator<String> addition = additions.iterator();
    Iterator<String> deletion = deletions.iterator();
    ChangeScript change = ChangeScript.empty();
    for (OptionSpec option : command.getParseResult().matchedOptions()) {
      change =
          switch (option.longestName()) {
            case "--change" -> change.with(file.next());
            case "--add" -> change.add(addition.next());
            case "--delete" -> change.delete(deletion.next());
            default -> change;
          };
    }
    return change;
  }
}

package org.ontoevolve.internal.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;

/** How two files differ. */
public record DiffOutcome(DocumentDiff diff, List<String> warnings) implements OperationOutcome {
  /** Compares the triples that two files write, with local files for JSON-LD contexts. */
  public static DiffOutcome between(Path before, Path after, Map<String, Path> contexts) {
    List<String> warnings = new ArrayList<>();
    Document from = RdfReader.read(List.of(before), contexts, warnings::add);
    Document to = RdfReader.read(List.of(after), contexts, warnings::add);
    return new DiffOutcome(DocumentDiff.of(from, to), List.copyOf(warnings));
  }

  @Override
  public OutcomeStatus status() {
    return OutcomeStatus.OPTIMAL;
  }
}

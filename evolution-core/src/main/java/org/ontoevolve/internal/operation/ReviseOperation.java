package org.ontoevolve.internal.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ontoevolve.internal.dllite.ABoxReviser;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.SourceFile;
import org.ontoevolve.internal.inplace.FileOrigin;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.UnreadImports;
import org.ontoevolve.internal.time.Deadline;

/** Adds assertions to a DL-Lite knowledge base, and removes the old ones that clash with them. */
public final class ReviseOperation {
  private ReviseOperation() {}

  /** Revises the knowledge base in some files by the assertions in others. */
  public static RevisionOutcome revise(
      List<Path> files, List<Path> newFiles, Map<String, Path> contexts) {
    List<String> warnings = new ArrayList<>();
    Document fresh = RdfReader.read(newFiles, contexts, warnings::add);
    List<SourceFile> sources = new ArrayList<>();
    Document old = RdfReader.read(files, contexts, warnings::add, sources::add);
    warnings.addAll(UnreadImports.unread(old));
    return new RevisionOutcome(
        ABoxReviser.revise(old, fresh, Deadline.none()),
        List.copyOf(warnings),
        FileOrigin.of(sources, old, contexts));
  }

  /** Revises one document by another, which was read with some warnings. */
  public static RevisionOutcome revise(
      Document old, Document fresh, List<String> warnings, Deadline deadline) {
    return new RevisionOutcome(
        ABoxReviser.revise(old, fresh, deadline), List.copyOf(warnings), FileOrigin.NONE);
  }
}

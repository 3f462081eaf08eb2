package org.ontoevolve.internal.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.format.OutputTarget.PendingFile;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.inplace.InPlaceEdit;
import org.ontoevolve.internal.opinion.OpinionWriter;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;

/** The one step from the outcome of any operation to the user's files. */
public final class OutcomeFiles {
  private OutcomeFiles() {}

  /**
   * Writes the new knowledge base, the patch, or both. No file is replaced unless all are complete.
   *
   * @param knowledgeBase a file whose extension names the syntax, or null
   * @param patch a file for the RDF Patch, or null
   * @throws IllegalStateException unless the status is a success
   */
  public static void write(
      PatchOutcome outcome, @Nullable Path knowledgeBase, @Nullable Path patch) {
    OutputTarget.writeAll(pending(outcome, knowledgeBase, patch));
  }

  /** What {@link #write(PatchOutcome, Path, Path)} writes, for a run that has more to write. */
  public static List<PendingFile> pending(
      PatchOutcome outcome, @Nullable Path knowledgeBase, @Nullable Path patch) {
    requireSuccess(outcome);
    List<PendingFile> files = new ArrayList<>();
    if (knowledgeBase != null) {
      if (outcome instanceof StatementOutcome statements) {
        refuseToFuse(statements);
      }
      files.add(OutputTarget.ontology(knowledgeBase).with(outcome.document()));
    }
    if (patch != null) {
      files.add(pending(outcome.patch(), patch));
    }
    return files;
  }

  /**
   * The edit that gives the files that were read the new knowledge base.
   *
   * @throws IllegalStateException unless the status is a success and there are such files
   */
  public static InPlaceEdit inPlace(PatchOutcome outcome) {
    requireSuccess(outcome);
    return new InPlaceEdit(outcome.origin().after(outcome.patch()), outcome::document);
  }

  /** Writes the {@link #inPlace} edit, and gives its notes. */
  public static List<String> writeInPlace(PatchOutcome outcome) {
    InPlaceEdit edit = inPlace(outcome);
    edit.write(List.of());
    return edit.notes();
  }

  /** Writes the stated opinions as a table, or with the axioms as RDF, by the file's extension. */
  public static void write(OpinionsOutcome outcome, Path file) {
    requireSuccess(outcome);
    OpinionWriter.write(outcome.assessment(), file);
  }

  /** Writes the revised knowledge base as DLGP. */
  public static void write(KernelOutcome outcome, Path file) {
    OutputTarget.of(OutputKind.ONTOLOGY, file).with(outcome.dlgp()).write();
  }

  /** Writes the RDF Patch that turns the first file into the second. */
  public static void write(DiffOutcome outcome, Path patch) {
    pending(outcome.diff().patch(), patch).write();
  }

  /** Throws an {@link IllegalStateException} unless there is a new knowledge base. */
  public static void requireSuccess(OperationOutcome outcome) {
    if (!outcome.status().isSuccess()) {
      throw new IllegalStateException(
          "There is no new knowledge base: the status is " + outcome.status());
    }
  }

  /** A file that is written anew has one stanza for each identifier. */
  private static void refuseToFuse(StatementOutcome outcome) {
    Set<StatementViolation> repeated =
        outcome.last().admitted().orElseThrow().leftViolations().stream()
            .filter(violation -> violation.constraint().equals(RepeatedStanzaChecker.CONSTRAINT))
            .collect(Collectors.toSet());
    List<Justification> reasons = outcome.before().statements().orElseThrow().justify(repeated);
    if (!reasons.isEmpty()) {
      throw new InputException(
          "a new file would fuse stanzas, so edit in place: " + reasons.get(0).description());
    }
  }

  private static PendingFile pending(Patch patch, Path file) {
    return OutputTarget.of(OutputKind.PATCH, file).with(RdfWriter.patchText(patch));
  }
}

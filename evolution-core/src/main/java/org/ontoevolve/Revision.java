package org.ontoevolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dllite.Revised;
import org.ontoevolve.internal.dllite.Reviser;
import org.ontoevolve.internal.rdf.AtomicFile;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Imports;
import org.ontoevolve.internal.rdf.RdfReader;
import org.ontoevolve.internal.rdf.RdfWriter;
import org.ontoevolve.internal.report.PatchText;
import org.ontoevolve.internal.report.RevisionReport;
import org.ontoevolve.internal.time.Deadline;

/**
 * A DL-Lite ABox revision: new assertions are added, the old ones that clash with them go, and the
 * harmless consequences of those stay. Reasoning is open-world, over the OWL axioms in the files.
 *
 * <p>Bad input throws {@link org.ontoevolve.error.InputException}. An inconsistency is a result.
 */
public final class Revision {
  private final Revised revised;
  private final RevisionReport report;
  private final List<String> inputWarnings;

  private Revision(Revised revised, List<String> inputWarnings) {
    this.revised = revised;
    this.report = new RevisionReport(revised);
    this.inputWarnings = List.copyOf(inputWarnings);
  }

  /** Revises the knowledge base in some files by the assertions in others. */
  public static Revision of(List<Path> knowledgeBase, List<Path> newAssertions) {
    return of(knowledgeBase, newAssertions, Map.of());
  }

  /** Like {@link #of(List, List)}, with local files for JSON-LD contexts, by their URLs. */
  public static Revision of(
      List<Path> knowledgeBase, List<Path> newAssertions, Map<String, Path> contexts) {
    List<String> warnings = new ArrayList<>();
    Document fresh = RdfReader.read(newAssertions, contexts, warnings::add);
    Document old = RdfReader.read(knowledgeBase, contexts, warnings::add);
    warnings.addAll(Imports.unread(old));
    return new Revision(Reviser.revise(old, fresh, Deadline.none()), warnings);
  }

  /**
   * {@code OPTIMAL} if it was made, {@code INVALID} if the knowledge base is inconsistent, and
   * {@code INFEASIBLE} if the new assertions are.
   */
  public Status status() {
    return report.status();
  }

  /** The triples that change in the file. There are none unless the status is a success. */
  public Difference patch() {
    return PatchText.lines(revised.patch());
  }

  /** What was odd in the files, but did not stop them from being read. */
  public List<String> warnings() {
    return Stream.concat(inputWarnings.stream(), report.warnings().stream()).toList();
  }

  /** The report for an editor, with long lists cut short. */
  public String report() {
    return report.text(false);
  }

  /** The report for an editor, with nothing left out. */
  public String fullReport() {
    return report.text(true);
  }

  /** The report as JSON. */
  public String json() {
    return report.json(inputWarnings);
  }

  /**
   * Writes the new knowledge base, the patch, or both. No file is replaced unless all are complete.
   *
   * @param knowledgeBase a file whose extension names the syntax, or null
   * @param patch a file for the RDF Patch, or null
   * @throws IllegalStateException unless the status is a success
   */
  public void write(@Nullable Path knowledgeBase, @Nullable Path patch) {
    if (!status().isSuccess()) {
      throw new IllegalStateException("There is no new knowledge base: the status is " + status());
    }
    try (AtomicFile rdf =
            knowledgeBase == null ? null : RdfWriter.stage(revised.document(), knowledgeBase);
        AtomicFile rows =
            patch == null
                ? null
                : AtomicFile.stageText(patch, RdfWriter.patchText(revised.patch()))) {
      if (rows != null) {
        rows.commit();
      }
      if (rdf != null) {
        rdf.commit();
      }
    }
  }
}

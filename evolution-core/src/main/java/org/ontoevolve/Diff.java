package org.ontoevolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.imports.CatalogChoice;
import org.ontoevolve.internal.operation.DiffOutcome;
import org.ontoevolve.internal.operation.KgclDiff;
import org.ontoevolve.internal.operation.OperationOutcome;
import org.ontoevolve.internal.operation.TermDiffOutcome;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.report.diff.KgclDiffText;

/**
 * How two files differ, whatever their syntaxes, the order of their triples and their blank labels.
 */
public final class Diff {
  private record ComparedFiles(Path before, Path after, Map<String, Path> contexts) {}

  private final DiffOutcome outcome;
  private final OperationOutcome reported;
  private final ComparedFiles files;

  private Diff(DiffOutcome outcome, OperationOutcome reported, ComparedFiles files) {
    this.outcome = outcome;
    this.reported = reported;
    this.files = files;
  }

  /** Compares the triples that two files write. What those imply plays no part. */
  public static Diff between(Path before, Path after) {
    return between(before, after, Map.of());
  }

  /** Like {@link #between(Path, Path)}, with local files for JSON-LD contexts, by their URLs. */
  public static Diff between(Path before, Path after, Map<String, Path> contexts) {
    DiffOutcome outcome = DiffOutcome.between(before, after, contexts);
    return new Diff(outcome, outcome, new ComparedFiles(before, after, Map.copyOf(contexts)));
  }

  /**
   * This comparison, with reports that say which terms are new, obsoleted, merged, deleted,
   * renamed, moved or redefined.
   */
  public Diff byTerm() {
    return new Diff(outcome, TermDiffOutcome.of(outcome), files);
  }

  /**
   * Like {@link #byTerm()}, and with what the reasoner ELK concludes differently. The imports are
   * those of the {@code catalog-v001.xml} beside the files, if there is one.
   */
  public Diff inferred() {
    return inferredWith(new CatalogChoice.BesideFiles());
  }

  /** Like {@link #inferred()}, with the imports that an XML catalog leads to. */
  public Diff inferred(Path catalog) {
    return inferredWith(new CatalogChoice.NamedCatalog(catalog));
  }

  private Diff inferredWith(CatalogChoice catalog) {
    return new Diff(
        outcome,
        TermDiffOutcome.of(outcome)
            .withImports(files.before(), files.after(), catalog, files.contexts(), true),
        files);
  }

  /** Whether the files hold the same triples. */
  public boolean isEmpty() {
    return outcome.diff().isEmpty();
  }

  /** What was odd in the files, but did not stop them from being read. */
  public List<String> warnings() {
    return reported.warnings();
  }

  /** The RDF Patch that turns the first file into the second. */
  public String rdfPatch() {
    return RdfWriter.patchText(outcome.diff().patch());
  }

  /** The differences as a change in KGCL, which is drafted and checked on each call. */
  public KgclTranslation kgcl() {
    KgclDiff diff = KgclDiff.of(outcome.diff().before(), outcome.diff().after());
    return new KgclTranslation(
        KgclDiffText.of(
            diff, files.before().toString(), files.after().toString(), KgclDiffText.USUAL_NAME),
        diff.isComplete(),
        diff.restAsPatch());
  }

  /** The report for an editor, with long lists cut short. */
  public String report() {
    return OutcomeReport.of(reported).text(false);
  }

  /** The report for an editor, with nothing left out. */
  public String fullReport() {
    return OutcomeReport.of(reported).text(true);
  }

  /** The report as Markdown that fits a comment on a pull request. */
  public String markdown() {
    return OutcomeReport.of(reported).markdown(false);
  }

  /** The report as JSON. */
  public String json() {
    return OutcomeReport.of(reported).json();
  }
}

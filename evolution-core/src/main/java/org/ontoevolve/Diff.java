package org.ontoevolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.RdfReader;
import org.ontoevolve.internal.rdf.RdfWriter;
import org.ontoevolve.internal.report.DiffReport;
import org.ontoevolve.internal.report.Markdown;

/**
 * How two files differ, whatever their syntaxes, the order of their triples and their blank labels.
 */
public final class Diff {
  private final DocumentDiff diff;
  private final List<String> warnings;

  private Diff(DocumentDiff diff, List<String> warnings) {
    this.diff = diff;
    this.warnings = List.copyOf(warnings);
  }

  /** Compares the triples that two files write. What those imply plays no part. */
  public static Diff between(Path before, Path after) {
    return between(before, after, Map.of());
  }

  /** Like {@link #between(Path, Path)}, with local files for JSON-LD contexts, by their URLs. */
  public static Diff between(Path before, Path after, Map<String, Path> contexts) {
    List<String> warnings = new ArrayList<>();
    Document from = RdfReader.read(List.of(before), contexts, warnings::add);
    Document to = RdfReader.read(List.of(after), contexts, warnings::add);
    return new Diff(DocumentDiff.of(from, to), warnings);
  }

  /** Whether the files hold the same triples. */
  public boolean isEmpty() {
    return diff.isEmpty();
  }

  /** What was odd in the files, but did not stop them from being read. */
  public List<String> warnings() {
    return warnings;
  }

  /** The RDF Patch that turns the first file into the second. */
  public String rdfPatch() {
    return RdfWriter.patchText(diff.patch());
  }

  /** The report for an editor, with long lists cut short. */
  public String report() {
    return new DiffReport(diff).text(false);
  }

  /** The report for an editor, with nothing left out. */
  public String fullReport() {
    return new DiffReport(diff).text(true);
  }

  /** The report as Markdown that fits a comment on a pull request. */
  public String markdown() {
    return Markdown.of(report());
  }

  /** The report as JSON. */
  public String json() {
    return new DiffReport(diff).json(warnings);
  }
}

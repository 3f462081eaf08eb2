package org.ontoevolve.internal.report.convert;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.convert.ConvertedDocument;
import org.ontoevolve.internal.operation.ConversionOutcome;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.StatementLine;
import org.ontoevolve.internal.report.statement.StatementLines;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.report.statement.TripleDifference;

/** Tells whether a file was converted, what its new syntax cannot hold, and what that adds. */
public final class ConversionReport {
  private final ConversionOutcome outcome;
  private final ConvertedDocument converted;
  private final TermDisplay names;
  private final List<StatementLine> lost;
  private final List<StatementLine> added;

  public ConversionReport(ConversionOutcome outcome) {
    this.outcome = outcome;
    this.converted = outcome.converted();
    this.names = new TermDisplay(converted.source(), converted.result());
    List<StatementLine> lines = StatementLines.of(converted.difference(), names);
    this.lost = lines.stream().filter(line -> !line.added()).toList();
    this.added = lines.stream().filter(StatementLine::added).toList();
  }

  public Report report() {
    return new Report(this::write, this::fields, outcome::warnings);
  }

  /** The statements that the syntax cannot hold, each on one line. */
  public List<String> lost() {
    return lost.stream().map(line -> line.whole(names)).toList();
  }

  /** The statements that the syntax adds, each on one line. */
  public List<String> added() {
    return added.stream().map(line -> line.whole(names)).toList();
  }

  private void write(ReportOutline outline) {
    Syntax syntax = converted.syntax();
    if (converted.isLossless()) {
      outline.verdict(
          "Converted to %s: %s, and no statement is lost."
              .formatted(syntax, ReportProse.count(converted.source().size(), "triple")));
    } else if (outcome.written()) {
      outline.verdict("Converted to %s, without what it cannot hold.".formatted(syntax));
    } else {
      outline.verdict(
          "Not converted: %s cannot hold all of the file. With --lossy, the rest is written."
              .formatted(syntax));
    }
    if (!converted.mergedGraphs().isEmpty()) {
      outline.section("%s has no named graphs, so it merges these into one".formatted(syntax));
      outline.list(
          1,
          converted.mergedGraphs(),
          graph -> graph.isBlank() ? "a graph without a name" : names.term(graph));
    }
    list(outline, syntax + " cannot hold ", lost);
    list(outline, syntax + " itself adds ", added);
  }

  private void list(ReportOutline outline, String heading, List<StatementLine> lines) {
    if (!lines.isEmpty()) {
      outline.section(heading + ReportProse.count(lines.size(), "statement"));
      outline.edits(1, lines, StatementLine::added, line -> line.whole(names));
    }
  }

  private JsonObject fields() {
    JsonObject json = new JsonObject();
    json.addProperty(
        "status", converted.isLossless() ? "converted" : outcome.written() ? "lossy" : "refused");
    json.addProperty("syntax", converted.syntax().name().toLowerCase(Locale.ROOT));
    json.addProperty("triples", converted.source().size());
    json.add("lost", JsonValues.strings(lost().stream()));
    json.add("added", JsonValues.strings(added().stream()));
    json.add(
        "mergedGraphs", JsonValues.strings(converted.mergedGraphs().stream().map(NTriples::term)));
    json.add(
        "patch",
        JsonValues.difference(
            new TripleDifference(
                lines(converted.difference().added()), lines(converted.difference().deleted()))));
    json.add("warnings", JsonValues.strings(outcome.warnings().stream()));
    return json;
  }

  private static List<String> lines(List<Quad> quads) {
    return quads.stream().map(quad -> NTriples.line(quad)).toList();
  }
}

package org.ontoevolve.internal.report.statement;

import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;

/** What changes in the file. */
public final class PatchSection {
  private PatchSection() {}

  /** Counts the patch's triples, and lists its statements. */
  public static void write(ReportOutline outline, Patch patch, TermDisplay names) {
    outline.section(
        "In the file: %s deleted, %s added"
            .formatted(
                ReportProse.count(patch.deleted().size(), "triple"),
                ReportProse.number(patch.added().size())));
    StatementLines.of(patch, names).stream()
        .collect(Collectors.groupingBy(StatementLine::added, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(lines -> outline.edits(1, lines, StatementLine::added, line -> line.whole(names)));
  }
}

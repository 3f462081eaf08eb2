package org.ontoevolve.internal.report.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.statement.StatementLine;
import org.ontoevolve.internal.report.statement.StatementLines;
import org.ontoevolve.internal.report.statement.TermDisplay;

/** Lists a request's edits in their order, with the triples of an axiom as one line. */
final class AskedSection {
  private record Line(boolean added, Supplier<String> text) {}

  private AskedSection() {}

  static void write(List<RequestedEdit> edits, TermDisplay names, ReportOutline outline) {
    List<Quad> deleted = new ArrayList<>();
    List<Quad> added = new ArrayList<>();
    edits.forEach(
        edit ->
            withBlankNode(edit)
                .ifPresent((edit instanceof RequestedEdit.Add ? added : deleted)::add));
    Map<Quad, List<StatementLine>> axioms =
        StatementLines.of(new Patch(deleted, added), names).stream()
            .collect(
                Collectors.groupingBy(StatementLine::source, HashMap::new, Collectors.toList()));
    List<Line> lines = new ArrayList<>();
    for (RequestedEdit edit : edits) {
      Optional<Quad> part = withBlankNode(edit);
      if (part.isEmpty()) {
        lines.add(new Line(edit instanceof RequestedEdit.Add, () -> describe(edit, names)));
      }
      part.map(axioms::remove)
          .orElse(List.of())
          .forEach(line -> lines.add(new Line(line.added(), () -> line.whole(names))));
    }
    outline.section("Asked");
    outline.edits(1, lines, Line::added, line -> line.text().get());
  }

  private static String describe(RequestedEdit edit, TermDisplay names) {
    return quad(edit)
        .map(names::quad)
        .orElseGet(() -> names.term(((RequestedEdit.DeleteTerm) edit).term()));
  }

  private static Optional<Quad> withBlankNode(RequestedEdit edit) {
    return quad(edit).filter(quad -> quad.getSubject().isBlank() || quad.getObject().isBlank());
  }

  private static Optional<Quad> quad(RequestedEdit edit) {
    if (edit instanceof RequestedEdit.Add add) {
      return Optional.of(quad(add.graph(), add.triple()));
    }
    return edit instanceof RequestedEdit.Delete delete
        ? Optional.of(quad(delete.graph(), delete.triple()))
        : Optional.empty();
  }

  private static Quad quad(@Nullable Node graph, Triple triple) {
    return Quad.create(graph == null ? Quad.defaultGraphIRI : graph, triple);
  }
}

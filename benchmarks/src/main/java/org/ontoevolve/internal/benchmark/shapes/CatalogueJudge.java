package org.ontoevolve.internal.benchmark.shapes;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.ontoevolve.Difference;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;

/** Jena's own copy of a generated catalogue, against which it judges a repair and changes. */
final class CatalogueJudge {
  private final Shapes shapes;
  private final Graph graph;
  private final Set<List<Object>> old;
  private double validationSeconds = Double.POSITIVE_INFINITY;

  CatalogueJudge(List<Path> shapeFiles, Path data) {
    shapes = Shapes.parse(BareShacl.read(shapeFiles));
    graph = BareShacl.read(List.of(data));
    old = validateOwnCopy().stream().map(CatalogueJudge::identity).collect(Collectors.toSet());
  }

  long triples() {
    return graph.size();
  }

  int violations() {
    return old.size();
  }

  /** The shortest time in which Jena has validated the loaded catalogue. */
  double validationSeconds() {
    return validationSeconds;
  }

  /** A repair may leave only what needs a person: a missing title, or a node that nobody named. */
  Optional<String> faultOfRepair(Path repaired) {
    Graph after = BareShacl.read(List.of(repaired));
    Collection<ReportEntry> left = ShaclValidator.get().validate(shapes, after).getEntries();
    long lost = graph.stream().filter(triple -> !after.contains(triple)).count();
    return firstNew(left)
        .or(
            () ->
                left.stream()
                    .filter(entry -> !needsAPerson(entry))
                    .findFirst()
                    .map(entry -> "a violation is left that could be mended: " + entry))
        .or(() -> Optional.of(lost + " triples are lost").filter(fault -> lost > old.size()));
  }

  void follow(Difference patch) {
    triples(patch.deleted()).find().forEach(graph::delete);
    triples(patch.added()).find().forEach(graph::add);
  }

  /** A violation that the patches so far have brought. */
  Optional<String> faultOfChanges() {
    return firstNew(validateOwnCopy());
  }

  private Collection<ReportEntry> validateOwnCopy() {
    long start = System.nanoTime();
    Collection<ReportEntry> entries = ShaclValidator.get().validate(shapes, graph).getEntries();
    validationSeconds = Math.min(validationSeconds, TimeStatistics.since(start));
    return entries;
  }

  private Optional<String> firstNew(Collection<ReportEntry> entries) {
    return entries.stream()
        .filter(entry -> !old.contains(identity(entry)))
        .findFirst()
        .map(entry -> "a violation is new: " + entry);
  }

  private static boolean needsAPerson(ReportEntry entry) {
    return entry.sourceConstraintComponent().equals(SHACL.MinCountConstraintComponent)
        || (String.valueOf(entry.value()).contains(GeneratedCatalogue.UNKNOWN)
            && !entry.resultPath().toString().contains("publisher"));
  }

  private static List<Object> identity(ReportEntry entry) {
    return Arrays.asList(
        entry.focusNode(), entry.source(), entry.sourceConstraintComponent(), entry.value());
  }

  private static Graph triples(List<String> lines) {
    return RDFParser.fromString(String.join("\n", lines), Lang.NTRIPLES).toGraph();
  }
}

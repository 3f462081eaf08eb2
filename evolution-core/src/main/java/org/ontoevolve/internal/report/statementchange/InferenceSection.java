package org.ontoevolve.internal.report.statementchange;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.el.InferenceChange;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.operation.StatementKb;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.justification.ViolationFields;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

/** What a change does to inference: ancestors gained and lost, and edges made redundant. */
public final class InferenceSection {
  private static final int LINES = 6;
  private static final int NAMED = 3;

  /** The terms that gain or lose the same ancestors share a line. */
  private record Line(
      InferenceChange.AncestorRelation relation, boolean gained, List<Node> terms) {}

  private final String title;
  private final InferenceChange change;
  private final boolean outOfTime;
  private final StatementDisplay display;
  private final Set<Node> retired;
  private final StatementGraph before;
  private final StatementGraph after;

  /** The section for a change between two graphs that is known already. */
  public InferenceSection(
      String title,
      InferenceChange change,
      StatementDisplay display,
      StatementGraph before,
      StatementGraph after) {
    this.title = title;
    this.change = change;
    this.outOfTime = false;
    this.display = display;
    this.retired = Set.of();
    this.before = before;
    this.after = after;
  }

  InferenceSection(DescribedOutcome described) {
    this.before = described.before();
    this.after = described.after();
    this.title =
        described.outcome.before().statements().orElseThrow().profile().reasons()
            ? "What the reasoner infers"
            : "What changes in the hierarchy";
    this.retired = described.last().request.retired().keySet();
    this.display = described.last().display;
    Optional<InferenceChange> found =
        described.outcome.done().isEmpty() ? Optional.of(InferenceChange.NONE) : compare(described);
    this.change = found.orElse(InferenceChange.NONE);
    this.outOfTime = found.isEmpty();
  }

  private static Optional<InferenceChange> compare(DescribedOutcome described) {
    StatementKb statements = described.outcome.before().statements().orElseThrow();
    Deadline deadline = described.deadline;
    try {
      return Optional.of(
          statements
              .withReasoner(
                  deadline,
                  reasoner ->
                      reasoner.inferenceChange(described.before(), described.after(), deadline))
              .orElseGet(
                  () -> BroaderChanges.between(described.before(), described.after(), deadline)));
    } catch (Deadline.Expired e) {
      return Optional.empty();
    }
  }

  public void write(ReportOutline outline) {
    if (outOfTime) {
      outline.section(title);
      outline.item(1, "Not known: the time limit was reached.");
      return;
    }
    Map<Line, List<Node>> lines = new LinkedHashMap<>();
    for (InferenceChange.AncestorChange each : change.ancestors()) {
      // That an obsolete term loses its ancestors is no news.
      List<Node> terms = each.terms().stream().filter(term -> !retired.contains(term)).toList();
      if (!terms.isEmpty()) {
        lines
            .computeIfAbsent(
                new Line(each.relation(), each.gained(), terms), unused -> new ArrayList<>())
            .add(each.ancestor());
      }
    }
    if (lines.isEmpty() && change.redundantEdges().isEmpty()) {
      return;
    }
    int named = outline.isFull() ? Integer.MAX_VALUE : NAMED;
    outline.section(title);
    // Each kind of line gets its share, so that many losses hide no gain.
    Map<List<Object>, List<Map.Entry<Line, List<Node>>>> kinds =
        lines.entrySet().stream()
            .collect(
                Collectors.groupingBy(
                    line -> List.of(line.getKey().relation(), line.getKey().gained()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<Map.Entry<Line, List<Node>>> kind : kinds.values()) {
      outline.each(
          1,
          kind,
          Math.max(1, LINES / kinds.size()),
          line -> outline.item(1, sentence(line.getKey(), line.getValue(), named)));
    }
    outline.each(
        1,
        change.redundantEdges(),
        NAMED,
        edge -> outline.item(1, "Now redundant, as the rest implies it: " + display.axiom(edge)));
  }

  private String sentence(Line line, List<Node> ancestors, int named) {
    String predicate =
        (line.gained() ? "now " : "no longer ")
            + (line.relation() == InferenceChange.AncestorRelation.PART_OF ? "part of " : "under ")
            + ancestors(ancestors, line.gained(), named);
    return line.terms().size() == 1
        ? display.term(line.terms().get(0)) + " is " + predicate
        : "%s are %s: %s"
            .formatted(
                ReportProse.count(line.terms().size(), "term"),
                predicate,
                display.terms(line.terms(), named - 1));
  }

  /** The most specific ancestors say the most, so those above them are only counted. */
  private String ancestors(List<Node> ancestors, boolean gained, int named) {
    TripleLookup triples = (gained ? after : before).triples();
    Set<Node> above =
        ancestors.stream()
            .flatMap(
                term ->
                    Stream.concat(
                        triples.objects(term, BuiltInTerms.SUB_CLASS_OF).stream(),
                        SkosTerms.linked(triples, term, SkosTerms.BROADER).stream()))
            .collect(Collectors.toSet());
    List<Node> lowest = ancestors.stream().filter(term -> !above.contains(term)).toList();
    int rest = ancestors.size() - lowest.size();
    return named > NAMED || rest == 0 || lowest.isEmpty()
        ? display.terms(ancestors, named)
        : "%s, with %s"
            .formatted(display.terms(lowest, named), ReportProse.count(rest, "more ancestor"));
  }

  public JsonObject json() {
    JsonObject json = new JsonObject();
    json.add(
        "ancestors", JsonValues.array(change.ancestors().stream().map(InferenceSection::json)));
    json.add("redundant", ViolationFields.triples(change.redundantEdges()));
    if (outOfTime) {
      json.addProperty("timeout", true);
    }
    return json;
  }

  private static JsonObject json(InferenceChange.AncestorChange change) {
    JsonObject json = new JsonObject();
    json.addProperty("relation", change.relation().name().toLowerCase(Locale.ROOT));
    json.addProperty("gained", change.gained());
    json.addProperty("ancestor", NTriples.term(change.ancestor()));
    json.add("terms", ViolationFields.terms(change.terms()));
    return json;
  }
}

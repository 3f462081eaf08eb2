package org.ontoevolve.internal.report.shape;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.P_Link;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.shaperepair.ShapeChecker;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.shapes.ShapeSeverity;
import org.ontoevolve.internal.statement.Justification;

/** The results of some shapes, for people and for programs. */
public final class ShapeResultText {
  private static final int GROUPS_SHOWN = 25;
  private static final int PER_GROUP = 3;

  /** The results of one group ask the same of a person. */
  private record Group(Node shape, Node component, ShapeSeverity severity) {
    static Group of(ShapeResult result) {
      return new Group(result.shape(), result.component(), result.severity());
    }
  }

  private final ShapeNames names;
  private final ShapeRequirements requirements;
  private final StatementDisplay display;

  public ShapeResultText(StatementDisplay display) {
    this.names = new ShapeNames(display.shapes().graph(), display.names());
    this.requirements = new ShapeRequirements(names);
    this.display = display;
  }

  /** The results behind some reasons, each once. */
  public static List<ShapeResult> resultsOf(Collection<Justification> reasons) {
    return reasons.stream()
        .flatMap(reason -> ShapeChecker.resultOf(reason).stream())
        .distinct()
        .toList();
  }

  /** How many results there are of each severity, as "2 violations and 1 warning". */
  public static String tally(List<ShapeResult> results, int moreViolations) {
    Map<ShapeSeverity, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    counts.put(ShapeSeverity.VIOLATION, moreViolations);
    results.forEach(result -> counts.merge(result.severity(), 1, Integer::sum));
    return ReportProse.series(
        counts.entrySet().stream()
            .filter(count -> count.getValue() > 0)
            .map(
                count ->
                    ReportProse.count(
                        count.getValue(),
                        count.getKey() == ShapeSeverity.INFO ? "note" : word(count.getKey())))
            .toList());
  }

  private static String word(ShapeSeverity severity) {
    return severity.name().toLowerCase(Locale.ROOT);
  }

  /** What a shape asks of the focus node, as a sentence. */
  public String requirement(ShapeResult result) {
    return requirements.of(
            display.node(result.focus()), result.shape(), result.component().toString())
        + ".";
  }

  /** That, with the shape's message and its name. */
  public String reason(ShapeResult result) {
    return requirement(result)
        + message(result).map(it -> " " + it).orElse("")
        + source(result.shape(), result.component().toString());
  }

  private String source(Node shape, String component) {
    return " [" + names.shape(shape) + ", " + requirements.component(component) + "]";
  }

  /**
   * Adds results to the list below the last paragraph, the most severe first.
   *
   * @param closing gives a line to close a group
   */
  public void write(
      ReportOutline outline,
      List<ShapeResult> results,
      Function<List<ShapeResult>, Optional<String>> closing) {
    Map<Group, List<ShapeResult>> groups =
        results.stream()
            .collect(Collectors.groupingBy(Group::of, LinkedHashMap::new, Collectors.toList()));
    Map<Group, String> places = new HashMap<>();
    groups
        .keySet()
        .forEach(
            it ->
                places.put(
                    it,
                    names.shape(it.shape())
                        + " "
                        + names.path(it.shape()).orElse("")
                        + " "
                        + it.component()));
    List<Map.Entry<Group, List<ShapeResult>>> sorted = new ArrayList<>(groups.entrySet());
    sorted.sort(
        Map.Entry.comparingByKey(
            Comparator.comparing(Group::severity)
                .reversed()
                .thenComparing(it -> places.getOrDefault(it, ""))));
    outline.each(
        1,
        sorted,
        GROUPS_SHOWN,
        group -> {
          write(outline, group.getKey(), group.getValue());
          closing.apply(group.getValue()).ifPresent(line -> outline.item(2, line));
        });
  }

  private void write(ReportOutline outline, Group group, List<ShapeResult> results) {
    String component = group.component().toString();
    int nodes = (int) results.stream().map(ShapeResult::focus).distinct().count();
    outline.item(
        1,
        (group.severity() == ShapeSeverity.VIOLATION ? "" : "(" + word(group.severity()) + ") ")
            + requirements.headline(group.shape(), component, nodes, results.size())
            + source(group.shape(), component));
    // The message of a query may name the values of each result.
    boolean shared = results.stream().map(ShapeResult::messages).distinct().limit(2).count() == 1;
    if (shared) {
      message(results.get(0)).ifPresent(message -> outline.item(2, "Message: " + message));
    }
    outline.each(
        2,
        results,
        PER_GROUP,
        result -> {
          outline.item(2, line(result));
          message(result).filter(it -> !shared).ifPresent(it -> outline.item(3, "Message: " + it));
        });
  }

  private static Optional<String> message(ShapeResult result) {
    return ShapeNames.inUsersLanguage(result.messages());
  }

  /** The focus node, with the value at fault or the number that it has. */
  private String line(ShapeResult result) {
    String focus = display.node(result.focus());
    Node value = result.value();
    if (value == null || (result.path() == null && value.equals(result.focus()))) {
      return focus + (result.count() > 0 ? " has " + ReportProse.number(result.count()) : "");
    }
    boolean ownPath =
        result.component().equals(SHACL.ClosedConstraintComponent)
            || names.path(result.shape()).isEmpty();
    return focus
        + ": "
        + (ownPath ? path(result).map(it -> it + " ").orElse("") : "")
        + display.term(value);
  }

  private Optional<String> path(ShapeResult result) {
    return result.path() instanceof P_Link link
        ? Optional.of(names.term(link.getNode()))
        : names.path(result.shape());
  }

  /** Adds the fields of a result to the entry of its violation. */
  public void addTo(JsonObject json, ShapeResult result) {
    Node value = result.value();
    json.addProperty("description", message(result).orElseGet(() -> requirement(result)));
    json.addProperty("severity", word(result.severity()));
    json.addProperty("focusNode", NTriples.term(result.focus()));
    json.addProperty("focusName", display.node(result.focus()));
    if (result.path() != null) {
      json.addProperty("path", result.path().toString());
      path(result).ifPresent(path -> json.addProperty("pathName", path));
    }
    if (value != null) {
      json.addProperty("value", NTriples.term(value));
    }
    json.addProperty("shape", NTriples.term(result.shape()));
    json.addProperty("shapeName", names.shape(result.shape()));
    json.addProperty("component", NTriples.term(result.component()));
    json.add("messages", JsonValues.strings(result.messages().stream().map(NTriples::term)));
    json.addProperty("requirement", requirement(result));
  }
}

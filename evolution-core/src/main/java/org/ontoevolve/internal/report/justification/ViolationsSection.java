package org.ontoevolve.internal.report.justification;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.shape.ShapeResultText;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.shaperepair.ShapeChecker;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;

/**
 * Lists violations by their kind: root unsatisfiable classes, groups of equivalent classes, and the
 * instances of each constraint. What merely follows from those is counted.
 */
public final class ViolationsSection {
  private static final String REPEATED_ID = "duplicate_id";
  private static final int PER_KIND = 10;
  private static final int GROUP_MEMBERS = 6;

  private final StatementDisplay display;
  private final JustificationText text;
  private final ReportOutline outline;
  private final Map<StatementViolation, Justification> reasons;
  private final Function<Justification, Optional<String>> advice;

  /**
   * A writer of violations.
   *
   * @param advice gives a line to close a justification
   */
  public ViolationsSection(
      StatementDisplay display,
      ReportOutline outline,
      List<Justification> reasons,
      Function<Justification, Optional<String>> advice) {
    this.display = display;
    this.text = new JustificationText(display);
    this.outline = outline;
    this.reasons = JustificationText.byViolation(reasons);
    this.advice = advice;
  }

  public ViolationsSection(
      StatementDisplay display, ReportOutline outline, List<Justification> reasons) {
    this(display, outline, reasons, reason -> Optional.empty());
  }

  /** Some violations by the name of their constraint, in their order. */
  public static Map<String, List<StatementViolation>> byConstraint(
      Collection<StatementViolation> violations) {
    return violations.stream()
        .collect(
            Collectors.groupingBy(
                StatementViolation::constraint, LinkedHashMap::new, Collectors.toList()));
  }

  /** Adds them to the list below the last paragraph, those that may cause others first. */
  public void write(Collection<StatementViolation> violations) {
    write(violations, group -> Optional.empty());
  }

  /** Likewise, with a line to close each group of the results of shapes. */
  public void write(
      Collection<StatementViolation> violations,
      Function<List<ShapeResult>, Optional<String>> closing) {
    List<ShapeResult> results = new ArrayList<>();
    List<StatementViolation> others = new ArrayList<>();
    for (StatementViolation violation : violations) {
      Optional.ofNullable(reasons.get(violation))
          .flatMap(ShapeChecker::resultOf)
          .ifPresentOrElse(results::add, () -> others.add(violation));
    }
    writeKinds(byConstraint(others));
    new ShapeResultText(display).write(outline, results, closing);
  }

  private void writeKinds(Map<String, List<StatementViolation>> kinds) {
    Optional.ofNullable(kinds.remove(REPEATED_ID))
        .ifPresent(
            repeated -> {
              writeConstraint(repeated);
              if (!kinds.isEmpty()) {
                outline.item(
                    2,
                    "Mend this first: stanzas with one id are read as one term, so other findings may follow from it.");
              }
            });
    Optional.ofNullable(kinds.remove(StatementViolation.INCONSISTENT))
        .ifPresent(
            only -> {
              outline.item(1, "The ontology is inconsistent, which hides other faults:");
              justify(2, only.get(0));
            });
    Optional.ofNullable(kinds.remove(StatementViolation.UNSATISFIABLE))
        .ifPresent(this::writeUnsatisfiable);
    Optional.ofNullable(kinds.remove(StatementViolation.EQUIVALENT))
        .ifPresent(this::writeEquivalent);
    kinds.values().forEach(this::writeConstraint);
  }

  private void writeUnsatisfiable(List<StatementViolation> classes) {
    List<StatementViolation> roots = classes.stream().filter(reasons::containsKey).toList();
    List<StatementViolation> derived =
        classes.stream().filter(each -> !reasons.containsKey(each)).toList();
    outline.item(
        1,
        "Unsatisfiable classes, which can have no instance: %s%s [unsatisfiable]"
            .formatted(
                ReportProse.count(roots.size(), "root"),
                derived.isEmpty() ? "" : ", " + ReportProse.number(derived.size()) + " derived"));
    outline.each(2, roots, PER_KIND, this::writeInstance);
    if (!derived.isEmpty()) {
      outline.item(
          2,
          "Derived, so mend the roots first: "
              + display.terms(
                  derived.stream().map(each -> each.terms().get(0)).toList(), named(3)));
    }
  }

  private void writeEquivalent(List<StatementViolation> pairs) {
    List<Set<Node>> groups = groups(pairs);
    outline.item(
        1,
        "Classes that are equivalent, although no axiom says so: %s [equivalent]"
            .formatted(ReportProse.count(groups.size(), "group")));
    outline.each(
        2,
        groups,
        PER_KIND,
        group -> {
          Optional<StatementViolation> shown =
              pairs.stream()
                  .filter(pair -> reasons.containsKey(pair) && group.containsAll(pair.terms()))
                  .findFirst();
          String members = display.terms(List.copyOf(group), named(GROUP_MEMBERS));
          outline.item(
              2,
              members
                  + shown
                      .map(pair -> group.size() > 2 ? ". For " + text.terms(pair) + ":" : ":")
                      .orElse(", which follows from another violation."));
          shown.ifPresent(pair -> justify(3, pair));
        });
  }

  /** The sets of classes that pairs join. */
  private static List<Set<Node>> groups(List<StatementViolation> pairs) {
    Map<Node, List<Node>> partners = new LinkedHashMap<>();
    for (StatementViolation pair : pairs) {
      for (Node term : pair.terms()) {
        partners.computeIfAbsent(term, unused -> new ArrayList<>()).addAll(pair.terms());
      }
    }
    List<Set<Node>> groups = new ArrayList<>();
    for (Node first : List.copyOf(partners.keySet())) {
      Set<Node> group = new LinkedHashSet<>();
      for (Deque<Node> pending = new ArrayDeque<>(List.of(first)); !pending.isEmpty(); ) {
        Objects.requireNonNullElse(partners.remove(pending.remove()), List.<Node>of()).stream()
            .filter(group::add)
            .forEach(pending::add);
      }
      if (!group.isEmpty()) {
        groups.add(group);
      }
    }
    return groups;
  }

  private void writeConstraint(List<StatementViolation> instances) {
    String shared = sharedWords(instances);
    outline.item(
        1,
        "%s [%s]%s"
            .formatted(
                shared,
                instances.get(0).constraint(),
                instances.size() > 1 ? " " + ReportProse.count(instances.size(), "time") : "")
            .strip());
    outline.each(
        2,
        instances,
        PER_KIND,
        instance -> {
          writeInstance(instance);
          Optional.ofNullable(reasons.get(instance))
              .map(reason -> reason.description().substring(shared.length()).strip())
              .filter(rest -> !rest.isEmpty())
              .ifPresent(rest -> outline.item(3, rest));
        });
  }

  /** The sentences with which all descriptions begin. The rest is about one instance. */
  private String sharedWords(List<StatementViolation> instances) {
    return instances.stream()
        .filter(reasons::containsKey)
        .map(instance -> Objects.requireNonNull(reasons.get(instance)).description() + " ")
        .reduce(
            (one, other) -> {
              int end = Arrays.mismatch(one.toCharArray(), other.toCharArray());
              int stop = end < 0 ? -1 : one.substring(0, end).lastIndexOf(". ");
              return end < 0 ? one : one.substring(0, stop < 0 ? 0 : stop + 2);
            })
        .orElse("")
        .stripTrailing();
  }

  private void writeInstance(StatementViolation violation) {
    Justification reason = reasons.get(violation);
    String terms = violation.terms().isEmpty() ? "Violated" : text.terms(violation);
    outline.item(2, terms + (reason == null || reason.premises().isEmpty() ? "" : ":"));
    justify(3, violation);
  }

  private void justify(int depth, StatementViolation violation) {
    Justification reason = reasons.get(violation);
    if (reason != null) {
      text.chain(outline, depth, reason, premise -> "");
      advice.apply(reason).ifPresent(line -> outline.item(depth, line));
    }
  }

  private int named(int usual) {
    return outline.isFull() ? Integer.MAX_VALUE : usual;
  }
}

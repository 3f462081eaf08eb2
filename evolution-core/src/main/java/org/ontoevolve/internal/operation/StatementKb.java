package org.ontoevolve.internal.operation;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.el.ElChecker;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.AmbientDeadline;
import org.ontoevolve.internal.time.Deadline;

/**
 * The statements of one version under a statement profile, and what its checkers say of them. It
 * never changes, and any thread may ask.
 */
public final class StatementKb {
  /** Each graph repeats the edits since its documents, so after this many it gets new ones. */
  private static final int MAX_DRIFT = 4096;

  private final StatementProfile profile;
  private final StatementGraph graph;
  private final Document imports;
  private final SharedCheckers checkers;
  private final int drift;
  private volatile @Nullable Set<StatementViolation> violations;

  private StatementKb(
      StatementProfile profile,
      StatementGraph graph,
      Document imports,
      SharedCheckers checkers,
      int drift) {
    this.profile = profile;
    this.graph = graph;
    this.imports = imports;
    this.checkers = checkers;
    this.drift = drift;
  }

  static StatementKb of(
      StatementProfile profile, Document own, Document imports, SharedCheckers checkers) {
    return new StatementKb(
        profile,
        StatementGraph.of(own, imports, profile == StatementProfile.SHACL),
        imports,
        checkers,
        0);
  }

  public StatementProfile profile() {
    return profile;
  }

  public StatementGraph graph() {
    return graph;
  }

  /**
   * Lends the checkers, with the reasoner first, for the time of some work.
   *
   * @throws Deadline.Expired if another thread has them until the deadline
   */
  public <T> T withCheckers(Deadline deadline, Function<List<StatementChecker>, T> work) {
    return checkers.use(deadline, work);
  }

  /** Lends the reasoner, as {@link #withCheckers} does. Empty if the profile has none. */
  public <T> Optional<T> withReasoner(Deadline deadline, Function<ElChecker, T> work) {
    return checkers.useReasoner(deadline, work);
  }

  /** Every violation, in a fixed order. */
  public Set<StatementViolation> violations() {
    Set<StatementViolation> known = violations;
    if (known == null) {
      known = gather(checker -> checker.violations(graph, AmbientDeadline.current()));
      violations = known;
    }
    return known;
  }

  /** The violations of the constraints that only warn. */
  public Set<StatementViolation> advice() {
    return gather(checker -> checker.warnings(graph, Deadline.none()));
  }

  /** Every result of the shapes, of any severity. Several may be one violation. */
  public List<ShapeResult> shapeResults() {
    return checkers.shapeResults(graph, Deadline.none());
  }

  /** How many axioms the checkers cannot judge, or only in part. */
  public int uncheckedAxioms() {
    return withCheckers(
        Deadline.none(), all -> all.stream().mapToInt(each -> each.uncheckedAxioms(graph)).sum());
  }

  /** Justifications for the root causes among some of the violations, or of the advice. */
  public List<Justification> justify(Set<StatementViolation> wanted) {
    return wanted.isEmpty()
        ? List.of()
        : withCheckers(
            Deadline.none(),
            all -> all.stream().flatMap(checker -> justify(checker, wanted).stream()).toList());
  }

  private List<Justification> justify(StatementChecker checker, Set<StatementViolation> wanted) {
    Set<StatementViolation> own = new LinkedHashSet<>(checker.violations(graph, Deadline.none()));
    if (!violations().containsAll(wanted)) {
      own.addAll(checker.warnings(graph, Deadline.none()));
    }
    own.retainAll(wanted);
    return own.isEmpty()
        ? List.of()
        : checker.justify(graph, own, main -> !graph.isImported(main), AmbientDeadline.current());
  }

  private Set<StatementViolation> gather(Function<StatementChecker, Set<StatementViolation>> ask) {
    return withCheckers(
        Deadline.none(),
        all -> {
          Set<StatementViolation> found = new LinkedHashSet<>();
          all.forEach(checker -> found.addAll(ask.apply(checker)));
          return Collections.unmodifiableSet(found);
        });
  }

  /**
   * The next version, with the same checkers.
   *
   * @param own its document, which is needed only now and then
   */
  StatementKb after(StatementGraph.TripleChanges changes, Supplier<Document> own) {
    int total = drift + changes.deleted().size() + changes.added().size();
    return total > MAX_DRIFT
        ? new StatementKb(
            profile, StatementGraph.of(own.get(), imports, graph.isData()), imports, checkers, 0)
        : new StatementKb(
            profile,
            graph.apply(changes.deleted(), changes.added()).asVersion(),
            imports,
            checkers,
            total);
  }
}

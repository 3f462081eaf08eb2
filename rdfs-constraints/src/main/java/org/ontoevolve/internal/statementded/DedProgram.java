package org.ontoevolve.internal.statementded;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ontoevolve.internal.ded.AtomGroup;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.ded.FormulaAtom;
import org.ontoevolve.internal.ded.StatementDed;
import org.ontoevolve.internal.ded.StatementRelation;
import org.ontoevolve.internal.ded.TermGuard;
import org.ontoevolve.internal.ded.ValueTest;
import org.ontoevolve.internal.fact.FactRelation;

/**
 * Some constraints, with the rules that they depend on and no others.
 *
 * <p>A transitive predicate is split into its steps and their closure. A constraint that only
 * forbids a cycle is checked on the steps, as RDF Schema's other rules are run on them, so the
 * closure is worked out only if something else asks for it.
 */
final class DedProgram {
  /**
   * A constraint against cycles.
   *
   * @param steps the predicate whose tuples must not form one
   * @param loops whether a step from a term to itself counts
   */
  record CycleConstraint(StatementDed ded, String steps, boolean loops) {}

  private static final String STEP = " step";

  final List<StatementDed> constraints = new ArrayList<>();
  final List<CycleConstraint> cycles = new ArrayList<>();
  final List<StatementDed> rules = new ArrayList<>();
  private final Set<String> transitive = new HashSet<>();
  private final List<StatementDed> allRules = new ArrayList<>();

  DedProgram(DedSet set, StatementDed.Force force) {
    List<StatementDed> given =
        Stream.concat(set.statementDeds().stream(), set.deds().stream().map(StatementDed::of))
            .map(this::withoutAnnotationTests)
            .toList();
    List<StatementDed> schema =
        singleHeaded(DedSet.profile("rdfs").deds().stream().map(StatementDed::of).toList());
    List<StatementDed> own = TransitiveRules.normalize(singleHeaded(given));
    Stream.concat(schema.stream(), own.stream())
        .filter(TransitiveRules::isTransitivity)
        .forEach(this::split);
    schema.forEach(rule -> addRule(rule, true));
    own.forEach(rule -> addRule(rule, false));
    given.forEach(this::addGivenRules);
    given.stream().filter(ded -> ded.force() == force).forEach(this::addConstraint);
    keepNeededRules();
  }

  /** The predicate that takes what is written of another. */
  String stepsOf(String predicate) {
    return transitive.contains(predicate) ? predicate + STEP : predicate;
  }

  /** Every formula that reads tuples. */
  Stream<StatementDed> formulas() {
    return Stream.concat(rules.stream(), constraints.stream());
  }

  /** The atoms that a formula looks up, as opposed to implying them. */
  static Stream<FormulaAtom> atomsRead(StatementDed ded) {
    Stream<AtomGroup> heads =
        ded.force() == StatementDed.Force.RULE ? Stream.empty() : ded.head().stream();
    return Stream.concat(Stream.of(ded.body()), heads).flatMap(group -> group.atoms().stream());
  }

  private static List<StatementDed> singleHeaded(List<StatementDed> deds) {
    return deds.stream()
        .filter(ded -> ded.force() == StatementDed.Force.RULE)
        .flatMap(
            ded ->
                ded.head().get(0).atoms().stream()
                    .map(atom -> TransitiveRules.rule(ded.slots(), ded.body(), atom)))
        .toList();
  }

  private void split(StatementDed transitivity) {
    String predicate = TransitiveRules.head(transitivity).predicate();
    if (transitive.add(predicate)) {
      allRules.addAll(TransitiveRules.closure(predicate + STEP, predicate));
    }
  }

  private void addRule(StatementDed rule, boolean readsSteps) {
    if (!TransitiveRules.isTransitivity(rule)) {
      List<FormulaAtom> body =
          rule.body().atoms().stream()
              .map(atom -> readsSteps && isHierarchy(atom) ? onSteps(atom) : atom)
              .toList();
      allRules.add(
          TransitiveRules.rule(
              rule.slots(),
              new AtomGroup(body, rule.body().guards()),
              onSteps(TransitiveRules.head(rule))));
    }
  }

  /** A {@code given} atom is a helper that copies another, and at which justifications stop. */
  private void addGivenRules(StatementDed ded) {
    for (FormulaAtom atom : ded.body().atoms()) {
      atom.afterGiven()
          .map(plain -> new AtomGroup(List.of(plain), List.of()))
          .ifPresent(body -> allRules.add(TransitiveRules.rule(ded.slots(), body, atom)));
    }
  }

  private static boolean isHierarchy(FormulaAtom atom) {
    return FactRelation.named(atom.predicate()).filter(FactRelation::isHierarchy).isPresent();
  }

  private FormulaAtom onSteps(FormulaAtom atom) {
    return new FormulaAtom(stepsOf(atom.predicate()), atom.slots());
  }

  private void addConstraint(StatementDed ded) {
    Optional<String> cyclic = TransitiveRules.forbiddenCycle(ded).filter(transitive::contains);
    if (cyclic.isPresent()) {
      cycles.add(
          new CycleConstraint(
              ded, stepsOf(cyclic.get()), ded.body().guards().isEmpty() && ded.head().isEmpty()));
    } else {
      constraints.add(ded);
    }
  }

  private void keepNeededRules() {
    Deque<String> pending = new ArrayDeque<>();
    cycles.forEach(cycle -> pending.add(cycle.steps()));
    constraints.stream()
        .flatMap(DedProgram::atomsRead)
        .forEach(atom -> pending.add(atom.predicate()));
    Set<String> needed = new HashSet<>();
    while (!pending.isEmpty()) {
      String predicate = pending.remove();
      if (needed.add(predicate)) {
        for (StatementDed rule : allRules) {
          if (TransitiveRules.head(rule).predicate().equals(predicate)) {
            rules.add(rule);
            atomsRead(rule).forEach(atom -> pending.add(atom.predicate()));
          }
        }
      }
    }
  }

  /** Turns each {@code annotated} test into a helper, so that its triple can be a premise. */
  private StatementDed withoutAnnotationTests(StatementDed ded) {
    List<FormulaAtom> atoms = new ArrayList<>(ded.body().atoms());
    List<TermGuard> guards = new ArrayList<>();
    for (TermGuard guard : ded.body().guards()) {
      if (guard instanceof TermGuard.Value value
          && value.test() instanceof ValueTest.Annotated test) {
        atoms.add(new FormulaAtom(test.toString(), List.of(value.slot())));
        allRules.add(annotationRule(test));
      } else {
        guards.add(guard);
      }
    }
    return new StatementDed(
        ded.name(),
        ded.force(),
        ded.slots(),
        new AtomGroup(atoms, guards),
        ded.head(),
        ded.description());
  }

  private static StatementDed annotationRule(ValueTest.Annotated test) {
    List<TermGuard> guards =
        test.values().isEmpty()
            ? List.of()
            : List.of(new TermGuard.Value(new ValueTest.OneOf(test.values()), 2, true));
    return TransitiveRules.rule(
        List.of(
            new BindingSlot.Variable("X"),
            new BindingSlot.Constant(test.property()),
            new BindingSlot.Variable("V")),
        new AtomGroup(
            List.of(new FormulaAtom(StatementRelation.TRIPLE.keyword(), List.of(0, 1, 2))), guards),
        new FormulaAtom(test.toString(), List.of(0)));
  }
}

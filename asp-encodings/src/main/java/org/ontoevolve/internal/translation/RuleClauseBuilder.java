package org.ontoevolve.internal.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.Conjunction;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.ded.HeadOption;
import org.ontoevolve.internal.ded.TermGuard;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.inference.HeadGrounder;
import org.ontoevolve.internal.strategy.EvolutionProblem;

/**
 * Turns one dependency into clauses. An option that needs no fact becomes a condition of the body,
 * and a head without a choice gives a Horn clause for each of its facts.
 */
final class RuleClauseBuilder {
  private final EvolutionProblem problem;
  private final TermTests tests;
  private final int index;
  private final Ded ded;
  private final List<RuleClause> clauses;
  private final List<String> conditions = new ArrayList<>();

  private RuleClauseBuilder(
      EvolutionProblem problem, TermTests tests, int index, List<RuleClause> clauses) {
    this.problem = problem;
    this.tests = tests;
    this.index = index;
    this.ded = problem.theory().deds().get(index);
    this.clauses = clauses;
  }

  static List<RuleClause> of(EvolutionProblem problem, TermTests tests) {
    if (problem.kb().hasNewAxioms()) {
      throw new InputException(
          "a change that adds to the OWL axioms or alters one, or a tested annotation, needs the strategy focused");
    }
    List<RuleClause> clauses = new ArrayList<>();
    for (int index = 0; index < problem.theory().deds().size(); index++) {
      new RuleClauseBuilder(problem, tests, index, clauses).translate();
    }
    return clauses;
  }

  static List<String> variables(List<Integer> slots) {
    return slots.stream().map(slot -> "Term" + slot).toList();
  }

  /** The slots of the body's variables. */
  static List<Integer> universals(Ded ded) {
    return IntStream.range(0, ded.slots().size())
        .filter(
            slot -> ded.slots().get(slot) instanceof BindingSlot.Variable && ded.body().binds(slot))
        .boxed()
        .toList();
  }

  static String range(TermKind kind) {
    return "witness_" + kind.name().toLowerCase(Locale.ROOT);
  }

  private void translate() {
    conditions.addAll(guards(ded.body()));
    if (problem.mode() == EvolutionProblem.Mode.KEEP_VIOLATIONS && !ded.rule()) {
      conditions.add("not " + AspRuleText.atom("tolerated" + index, variables(universals(ded))));
    }
    List<HeadOption> options = new ArrayList<>();
    for (HeadOption option : ded.head()) {
      if (option.atoms().isEmpty()) {
        conditions.add(failure(option.conjunction()));
      } else {
        options.add(option);
      }
    }
    if (options.size() == 1 && !options.get(0).isExistential()) {
      split(options.get(0));
      return;
    }
    List<Disjunct> ways = new ArrayList<>();
    options.forEach(option -> addWays(option, patterns(option.conjunction()), 0, List.of(), ways));
    add(List.of(), ways);
  }

  private void split(HeadOption option) {
    for (AspAtomPattern atom : patterns(option.conjunction())) {
      boolean excusable = ded.rule() || atom.relation().isDeclaration();
      add(
          excusable ? atom.stateable() : List.of(),
          List.of(way(0, option, List.of(atom), List.of())));
    }
    if (!option.conjunction().guards().isEmpty()) {
      add(List.of(failure(option.conjunction())), List.of());
    }
  }

  /** Adds the option, and its variants in which declarations from some index on need no fact. */
  private void addWays(
      HeadOption option,
      List<AspAtomPattern> atoms,
      int from,
      List<String> excuses,
      List<Disjunct> ways) {
    List<String> guards = new ArrayList<>(guards(option.conjunction()));
    guards.addAll(excuses);
    if (atoms.isEmpty()) {
      conditions.add(negation(guards));
      return;
    }
    ways.add(way(ways.size(), option, atoms, guards));
    for (int at = from; at < atoms.size() && !option.isExistential(); at++) {
      if (atoms.get(at).relation().isDeclaration()) {
        List<AspAtomPattern> fewer = new ArrayList<>(atoms);
        List<String> more = new ArrayList<>(excuses);
        more.add(AspRuleText.atom("predeclared", fewer.remove(at).arguments()));
        addWays(option, fewer, at, more, ways);
      }
    }
  }

  private Disjunct way(
      int number, HeadOption option, List<AspAtomPattern> atoms, List<String> guards) {
    return new Disjunct(
        clauses.size() + "_" + number,
        option,
        atoms,
        guards,
        universals(ded).stream().filter(option.conjunction()::mentions).toList(),
        option.existentials().stream()
            .map(slot -> range(HeadGrounder.kind(option, slot)) + "(" + term(slot) + ")")
            .toList());
  }

  private void add(List<String> ownConditions, List<Disjunct> ways) {
    List<String> all = new ArrayList<>(conditions);
    all.addAll(ownConditions);
    List<String> variables = variables(universals(ded));
    List<AspAtomPattern> body = patterns(ded.body());
    if (ways.isEmpty()) {
      SymmetricVariables.condition(variables, body, all).ifPresent(all::add);
    }
    clauses.add(new RuleClause(clauses.size(), index, variables, body, all, ways));
  }

  private List<AspAtomPattern> patterns(Conjunction conjunction) {
    return conjunction.atoms().stream().distinct().map(this::pattern).toList();
  }

  private AspAtomPattern pattern(DedAtom atom) {
    return new AspAtomPattern(
        atom.relation(),
        IntStream.range(0, atom.relation().arity()).map(atom::slot).mapToObj(this::term).toList());
  }

  private List<String> guards(Conjunction conjunction) {
    return conjunction.guards().stream().map(this::guard).toList();
  }

  private String guard(TermGuard guard) {
    if (guard instanceof TermGuard.Equality equality) {
      return (equality.equal() ? "" : "not ")
          + term(equality.left())
          + "="
          + term(equality.right());
    }
    if (guard instanceof TermGuard.Before before) {
      return term(before.left()) + "<" + term(before.right());
    }
    if (guard instanceof TermGuard.Value value) {
      return (value.expected() ? "" : "not ")
          + tests.predicate(value.test())
          + "("
          + term(value.slot())
          + ")";
    }
    TermGuard.Check check = (TermGuard.Check) guard;
    String predicate = tests.predicate(check.test(), check.parameter());
    return (check.expected() ? "" : "not ") + predicate + "(" + term(check.slot()) + ")";
  }

  /**
   * The condition under which some guard fails. A conditional literal makes gringo repeat the
   * rule's join several times, so guards that few terms pass together get a predicate instead.
   */
  private String failure(Conjunction conjunction) {
    List<TermGuard> guards = conjunction.guards();
    boolean narrow =
        guards.stream().allMatch(this::binds)
            && guards.stream().filter(TermGuard.Check.class::isInstance).count() <= 1;
    if (guards.size() < 2 || !narrow) {
      return negation(guards(conjunction));
    }
    List<Integer> slots =
        universals(ded).stream()
            .filter(slot -> guards.stream().anyMatch(guard -> guard.slots().contains(slot)))
            .toList();
    return "not " + tests.combination(variables(slots), guards(conjunction));
  }

  /** Whether a guard alone gives values to its variable. */
  private boolean binds(TermGuard guard) {
    return guard instanceof TermGuard.Equality equality
        ? equality.equal() && (isConstant(equality.left()) || isConstant(equality.right()))
        : guard instanceof TermGuard.Check check && check.expected();
  }

  private boolean isConstant(int slot) {
    return ded.slots().get(slot) instanceof BindingSlot.Constant;
  }

  private static String negation(List<String> guards) {
    if (guards.size() != 1) {
      return AspRuleText.unlessAll(guards);
    }
    String guard = guards.get(0);
    return guard.startsWith("not ") ? guard.substring("not ".length()) : "not " + guard;
  }

  private String term(int slot) {
    return isConstant(slot)
        ? Integer.toString(problem.theory().constant(index, slot))
        : variables(List.of(slot)).get(0);
  }
}

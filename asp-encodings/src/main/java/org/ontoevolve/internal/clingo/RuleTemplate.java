package org.ontoevolve.internal.clingo;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ontoevolve.internal.clingo.GroundObserver.Cost;
import org.ontoevolve.internal.clingo.GroundObserver.Rule;

/**
 * The ground rules that gringo makes of a {@link LinearEncoding} and one sample fact. Another fact
 * of the same kind has the same rules, with its own arguments in place of the sample's.
 */
final class RuleTemplate {
  /** No constant of an encoding is this large, so a number that is comes from the sample. */
  private static final int LARGE = 100_000;

  /** The sample's argument at position {@code p} is this number plus {@code p * STRIDE}. */
  private static final int FIRST_SAMPLE = 100_000_007;

  private static final int STRIDE = 1_000_003;
  private static final int CONSTANT = -1;

  /** An atom, or its negation: a derived predicate, and which of the fact's arguments it has. */
  private record LiteralPattern(boolean positive, int predicate, int position) {}

  private record RulePattern(
      boolean choice, List<LiteralPattern> head, List<LiteralPattern> body) {}

  /** The weight is the fact's argument at a position, unless that is {@link #CONSTANT}. */
  private record CostPattern(int priority, LiteralPattern literal, int position, int weight) {}

  private final List<String> derived;
  private final ClingoAtom sample;
  private final List<RulePattern> rules = new ArrayList<>();
  private final List<CostPattern> costs = new ArrayList<>();

  /** Has gringo ground the encoding for a sample fact of this kind. */
  RuleTemplate(String encoding, List<String> derived, InputFacts.Kind kind) {
    InputPredicate predicate = kind.predicate();
    int[] values = new int[predicate.arity()];
    Arrays.setAll(
        values,
        at -> at == predicate.computedWith() ? kind.constant() : FIRST_SAMPLE + at * STRIDE);
    this.derived = derived;
    this.sample = new ClingoAtom(predicate.name(), values);

    List<ClingoAtom> unknowns = new ArrayList<>();
    for (int value : values) {
      derived.forEach(name -> unknowns.add(new ClingoAtom(name, value)));
    }
    SampleGrounding grounding = SampleGrounding.of(encoding + "\n" + sample + ".", unknowns);
    Map<Integer, ClingoAtom> atoms = grounding.unknowns();
    boolean sampleSeen = false;
    for (Rule rule : grounding.ground().rules()) {
      if (!sampleSeen && rule.isFact() && !atoms.containsKey(rule.head()[0])) {
        sampleSeen = true;
      } else {
        rules.add(
            new RulePattern(
                rule.choice(), patterns(rule.head(), atoms), patterns(rule.body(), atoms)));
      }
    }
    grounding.ground().costs().forEach(cost -> costs.add(pattern(cost, atoms)));
  }

  /** Writes the rules of some facts, which are given as their arguments in a row. */
  void instantiate(IntList arguments, GroundRuleWriter writer) {
    for (int start = 0; start < arguments.size(); start += sample.arity()) {
      for (RulePattern rule : rules) {
        writer.rule(
            rule.choice(),
            literals(rule.head(), arguments, start, writer),
            literals(rule.body(), arguments, start, writer));
      }
      for (CostPattern cost : costs) {
        writer.cost(
            cost.priority(),
            literal(cost.literal(), arguments, start, writer),
            cost.position() == CONSTANT
                ? cost.weight()
                : arguments.getInt(start + cost.position()));
      }
    }
  }

  private static int[] literals(
      List<LiteralPattern> patterns, IntList arguments, int start, GroundRuleWriter writer) {
    int[] literals = new int[patterns.size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = literal(patterns.get(i), arguments, start, writer);
    }
    return literals;
  }

  private static int literal(
      LiteralPattern pattern, IntList arguments, int start, GroundRuleWriter writer) {
    int atom = writer.atom(pattern.predicate(), arguments.getInt(start + pattern.position()));
    return pattern.positive() ? atom : -atom;
  }

  private List<LiteralPattern> patterns(int[] literals, Map<Integer, ClingoAtom> atoms) {
    return Arrays.stream(literals).mapToObj(literal -> pattern(literal, atoms)).toList();
  }

  private LiteralPattern pattern(int literal, Map<Integer, ClingoAtom> atoms) {
    ClingoAtom atom = atoms.get(Math.abs(literal));
    if (atom == null) {
      throw refusal("an atom other than a derived one over an argument of the fact");
    }
    return new LiteralPattern(
        literal > 0, derived.indexOf(atom.name()), position(atom.argument(0)));
  }

  private CostPattern pattern(Cost cost, Map<Integer, ClingoAtom> atoms) {
    boolean constant = Math.abs(cost.weight()) < LARGE;
    int position = constant ? CONSTANT : position(cost.weight());
    if (Math.abs(cost.priority()) >= LARGE || (!constant && position == CONSTANT)) {
      throw refusal("a weight or a priority that is computed from an argument to be passed on");
    }
    return new CostPattern(
        cost.priority(), pattern(cost.literal(), atoms), position, cost.weight());
  }

  private int position(int value) {
    for (int position = 0; position < sample.arity(); position++) {
      if (sample.argument(position) == value) {
        return position;
      }
    }
    return CONSTANT;
  }

  private IllegalArgumentException refusal(String what) {
    return new IllegalArgumentException(
        "The encoding is not linear: a fact of " + sample.name() + " gives " + what + ".");
  }
}

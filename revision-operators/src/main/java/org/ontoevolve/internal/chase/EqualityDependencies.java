package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells which equality-generating dependencies the chase has to apply. The others are separable
 * from the rules: they can clash on constants, but add nothing to what follows.
 */
final class EqualityDependencies {
  /** How a rule hands on a variable: to these positions, if a null can be in all of those. */
  private record Flow(List<PredicatePosition> from, List<PredicatePosition> to) {}

  private final Map<Integer, List<ExistentialRule>> rulesByHead;
  private final Map<PredicatePosition, List<Flow>> flows = new HashMap<>();
  private final Set<PredicatePosition> nullsInFacts = new HashSet<>();

  /** For each source of nulls, the positions that they can reach unless they are merged. */
  private final List<Set<PredicatePosition>> ranges = new ArrayList<>();

  EqualityDependencies(
      ChaseSignature vocabulary, List<ChaseAtom> facts, List<ExistentialRule> rules) {
    rulesByHead = RelevantRules.byHead(rules);
    for (ChaseAtom fact : facts) {
      for (int i = 0; i < fact.terms.length; i++) {
        if (vocabulary.nulls().get(fact.terms[i])) {
          nullsInFacts.add(new PredicatePosition(fact.predicate, i));
        }
      }
    }
    for (ExistentialRule rule : rules) {
      for (int variable : rule.frontier()) {
        Flow flow =
            new Flow(
                PredicatePosition.of(variable, rule.body()),
                PredicatePosition.of(variable, rule.head()));
        flow.from().forEach(at -> flows.computeIfAbsent(at, unused -> new ArrayList<>()).add(flow));
      }
    }
    PredicatePosition top = new PredicatePosition(ChaseSignature.TOP, 0);
    ranges.add(spread(Stream.concat(nullsInFacts.stream(), Stream.of(top)).toList()));
    for (ExistentialRule rule : rules) {
      rule.existentials()
          .forEach(each -> ranges.add(spread(PredicatePosition.of(each, rule.head()))));
    }
  }

  /**
   * Those that must be applied for the sake of some predicates: the conflicting ones, and the keys
   * that their merges can make collide. There are none if no merged null reaches the predicates.
   */
  List<ConjunctiveQuery> merging(List<ConjunctiveQuery> equalities, BitSet predicates) {
    List<ConjunctiveQuery> meetingNulls =
        equalities.stream().filter(each -> rangesMetBy(each).findAny().isPresent()).toList();
    Set<PredicatePosition> merged = Set.of();
    List<ConjunctiveQuery> applied = List.of();
    while (true) {
      Set<PredicatePosition> known = merged;
      List<ConjunctiveQuery> more =
          meetingNulls.stream().filter(each -> !isSeparable(each, known)).toList();
      if (more.size() == applied.size()) {
        return merged.stream().anyMatch(at -> predicates.get(at.predicate())) ? applied : List.of();
      }
      applied = more;
      merged = spread(more.stream().flatMap(this::rangesMetBy).flatMap(Set::stream).toList());
    }
  }

  private Set<PredicatePosition> spread(List<PredicatePosition> sources) {
    Set<PredicatePosition> reached = new HashSet<>(sources);
    Deque<PredicatePosition> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (Flow flow : flows.getOrDefault(open.pop(), List.of())) {
        if (reached.containsAll(flow.from())) {
          flow.to().stream().filter(reached::add).forEach(open::push);
        }
      }
    }
    return reached;
  }

  private Stream<Set<PredicatePosition>> rangesMetBy(ConjunctiveQuery equality) {
    return Arrays.stream(equality.answer().terms)
        .filter(term -> term < 0)
        .mapToObj(variable -> PredicatePosition.of(variable, equality.body()))
        .flatMap(positions -> ranges.stream().filter(range -> range.containsAll(positions)));
  }

  /**
   * Whether it is a functional dependency that neither a step of the restricted chase can violate,
   * nor a merge of nulls in these positions.
   */
  private boolean isSeparable(ConjunctiveQuery equality, Set<PredicatePosition> merged) {
    List<ChaseAtom> body = equality.body();
    if (body.size() != 2 || body.get(0).predicate != body.get(1).predicate) {
      return false;
    }
    int predicate = body.get(0).predicate;
    int[] left = body.get(0).terms;
    int[] right = body.get(1).terms;
    IntSet equated = new IntOpenHashSet(equality.answer().terms);
    BitSet key = new BitSet();
    boolean functional = false;
    for (int i = 0; i < left.length; i++) {
      if (left[i] >= 0 || right[i] >= 0) {
        return false;
      }
      key.set(i, left[i] == right[i]);
      functional |=
          !key.get(i)
              && equated.equals(IntSet.of(left[i], right[i]))
              && !nullsInFacts.contains(new PredicatePosition(predicate, i));
    }
    return functional
        && key.stream().noneMatch(i -> merged.contains(new PredicatePosition(predicate, i)))
        && ChaseAtom.variables(body).size() == 2 * left.length - key.cardinality()
        && rulesByHead.getOrDefault(predicate, List.of()).stream()
            .allMatch(rule -> respects(rule, predicate, key));
  }

  /** Whether the rule's atom has a new null in its key, or is needless once that key is taken. */
  private static boolean respects(ExistentialRule rule, int predicate, BitSet key) {
    List<ChaseAtom> head =
        rule.head().stream().filter(a -> a.predicate != ChaseSignature.TOP).toList();
    List<ChaseAtom> own = head.stream().filter(atom -> atom.predicate == predicate).toList();
    if (own.size() != 1) {
      return false;
    }
    IntSet existentials = rule.existentials();
    int[] terms = own.get(0).terms;
    return key.stream().anyMatch(i -> existentials.contains(terms[i]))
        || (head.size() == 1
            && existentials.size() == terms.length - key.cardinality()
            && IntStream.range(0, terms.length)
                .allMatch(i -> key.get(i) || existentials.contains(terms[i])));
  }
}

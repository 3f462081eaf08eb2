package org.ontoevolve.internal.ded;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Makes one dependency of conditions, giving each term and variable a slot as it turns up. */
public final class DedBuilder {
  private final Map<Node, Integer> places = new LinkedHashMap<>();
  private final Conjunction body;
  private final List<HeadOption> head = new ArrayList<>();

  public DedBuilder(List<DedCondition> body) {
    this.body = conjunction(body);
  }

  /** Adds an option without witnesses to the head. */
  public DedBuilder or(DedCondition... conditions) {
    return or(List.of(), List.of(conditions), "");
  }

  /** Adds an option whose missing witnesses are placeholders; see {@link HeadOption}. */
  public DedBuilder or(List<Node> witnesses, List<DedCondition> conditions, String datatype) {
    head.add(
        new HeadOption(
            conjunction(conditions),
            witnesses.stream().map(this::slot).toList(),
            !witnesses.isEmpty(),
            datatype));
    return this;
  }

  public int slot(Node term) {
    return places.computeIfAbsent(term, unused -> places.size());
  }

  public Ded build(String name, boolean rule, String description, @Nullable ShapeSource source) {
    List<BindingSlot> slots = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Node term : places.keySet()) {
      slots.add(term.isVariable() ? variable(term, uses) : new BindingSlot.Constant(term));
    }
    return new Ded(name, rule, slots, body, head, description, source);
  }

  /** Reports show a variable's name, so it keeps a number only to differ from an earlier one. */
  private static BindingSlot variable(Node term, Map<String, Integer> uses) {
    String name = term.getName().replaceAll("[0-9]", "");
    int use = uses.merge(name, 1, Integer::sum);
    return new BindingSlot.Variable(use == 1 ? name : name + use);
  }

  private Conjunction conjunction(List<DedCondition> conditions) {
    List<DedAtom> atoms = new ArrayList<>();
    List<TermGuard> guards = new ArrayList<>();
    for (DedCondition condition : new LinkedHashSet<>(conditions)) {
      if (condition instanceof DedCondition.Fact fact) {
        int[] slots = {-1, -1, -1};
        for (int position = 0; position < fact.arguments().size(); position++) {
          slots[position] = slot(fact.arguments().get(position));
        }
        atoms.add(new DedAtom(fact.relation(), slots[0], slots[1], slots[2]));
      } else if (condition instanceof DedCondition.Same same) {
        guards.add(new TermGuard.Equality(slot(same.left()), slot(same.right()), same.expected()));
      } else if (condition instanceof DedCondition.Before before) {
        guards.add(new TermGuard.Before(slot(before.left()), slot(before.right())));
      } else if (condition instanceof DedCondition.Is is) {
        guards.add(new TermGuard.Check(is.test(), slot(is.term()), "", is.expected()));
      } else if (condition instanceof DedCondition.Passes passes) {
        guards.add(new TermGuard.Value(passes.test(), slot(passes.term()), passes.expected()));
      }
    }
    return new Conjunction(atoms, guards);
  }
}

package org.ontoevolve.internal.shacl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ded.DedCondition;

/**
 * A dependency in the making: where the body holds, one of the ways does. A formula is a list of
 * these that all hold, so the empty list is true.
 */
record ShapeImplication(List<DedCondition> body, List<Way> ways) {
  static final ShapeImplication FALSE = new ShapeImplication(List.of(), List.of());

  private static final int MAX_IMPLICATIONS = 1000;

  /** Conditions that hold for some witnesses, whose placeholders have the datatype, if any. */
  record Way(List<Node> witnesses, List<DedCondition> conditions, String datatype) {}

  static ShapeImplication never(DedCondition... conditions) {
    return new ShapeImplication(List.of(conditions), List.of());
  }

  /** The formula in which a fact holds, or does not. */
  static List<ShapeImplication> fact(DedCondition fact, boolean holds) {
    return List.of(
        holds
            ? new ShapeImplication(List.of(), List.of(new Way(List.of(), List.of(fact), "")))
            : never(fact));
  }

  /** The formula in which at least one of some formulas holds. */
  static List<ShapeImplication> any(List<List<ShapeImplication>> formulas) {
    List<ShapeImplication> product = List.of(FALSE);
    for (List<ShapeImplication> formula : formulas) {
      if ((long) product.size() * formula.size() > MAX_IMPLICATIONS) {
        throw new UnsupportedShape("its alternatives combine in more than 1,000 ways");
      }
      product = product.stream().flatMap(left -> formula.stream().map(left::or)).toList();
    }
    return product;
  }

  /** The formula in which some value of a path meets a formula that has no choice in it. */
  static List<ShapeImplication> some(
      DedCondition step, Node value, List<ShapeImplication> formula) {
    List<Node> witnesses = new ArrayList<>(List.of(value));
    List<DedCondition> conditions = new ArrayList<>(List.of(step));
    for (ShapeImplication part : formula) {
      DedCondition test = part.ways.isEmpty() && part.body.size() == 1 ? part.body.get(0) : null;
      if (part.equals(FALSE)) {
        return List.of(FALSE);
      } else if (part.body.isEmpty() && part.ways.size() == 1) {
        witnesses.addAll(part.ways.get(0).witnesses());
        conditions.addAll(part.ways.get(0).conditions());
      } else if (test instanceof DedCondition.Passes passes) {
        conditions.add(new DedCondition.Passes(passes.test(), passes.term(), !passes.expected()));
      } else if (test instanceof DedCondition.Is is) {
        conditions.add(new DedCondition.Is(is.test(), is.term(), !is.expected()));
      } else {
        throw new UnsupportedShape(
            "under sh:not it asks for a value that lacks a fact, or for a choice");
      }
    }
    return List.of(new ShapeImplication(List.of(), List.of(new Way(witnesses, conditions, ""))));
  }

  /** This, only where some conditions hold. */
  ShapeImplication given(List<DedCondition> conditions) {
    return new ShapeImplication(conditions, List.of()).or(this);
  }

  private ShapeImplication or(ShapeImplication other) {
    return new ShapeImplication(
        Stream.concat(body.stream(), other.body.stream()).toList(),
        Stream.concat(ways.stream(), other.ways.stream()).toList());
  }
}

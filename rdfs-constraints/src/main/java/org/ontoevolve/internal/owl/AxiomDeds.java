package org.ontoevolve.internal.owl;

import static org.ontoevolve.internal.ded.DedCondition.link;
import static org.ontoevolve.internal.ded.DedCondition.type;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.axiom.PropertyTrait;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedBuilder;
import org.ontoevolve.internal.ded.DedCondition;
import org.ontoevolve.internal.ded.SourceGraph;
import org.ontoevolve.internal.ded.TermTest;
import org.ontoevolve.internal.ded.ValueTest;
import org.ontoevolve.internal.fact.FactRelation;

/** The dependencies that each kind of axiom stands for, with their names and descriptions. */
final class AxiomDeds {
  /** Pairs are indexed by their terms, but their number grows with the square. */
  private static final int MAX_PAIRED = 64;

  private static final Node X = NodeFactory.createVariable("X");
  private static final Node Y = NodeFactory.createVariable("Y");
  private static final Node Z = NodeFactory.createVariable("Z");
  private static final Node W = NodeFactory.createVariable("W");

  private final SourceGraph graph;
  private final Set<Ded> deds = new LinkedHashSet<>();

  AxiomDeds(SourceGraph graph) {
    this.graph = graph;
  }

  /** Sorted by name, so that the order of the triples makes no difference. */
  List<Ded> all() {
    return deds.stream().sorted(Comparator.comparing(Ded::name)).toList();
  }

  void equivalent(boolean classes, Node left, Node right) {
    FactRelation under = classes ? FactRelation.SUB_CLASS_OF : FactRelation.SUB_PROPERTY_OF;
    List<Node> pair = sorted(List.of(left, right));
    add(
        when()
            .or(
                new DedCondition.Fact(under, pair),
                new DedCondition.Fact(under, List.of(pair.get(1), pair.get(0)))),
        true,
        "equivalent",
        pair,
        names(pair, " and ") + " are equivalent.");
  }

  void inverse(Node left, Node right) {
    List<Node> pair = sorted(List.of(left, right));
    String text = names(pair, " and ") + " are each other's inverse.";
    add(mirror(pair.get(0), pair.get(1)), true, "inverse", pair, text);
    add(mirror(pair.get(1), pair.get(0)), true, "inverse", pair, text);
  }

  void disjoint(boolean classes, List<Node> terms) {
    List<Node> members = sorted(terms);
    String kind = classes ? "disjoint" : "disjoint_properties";
    String nothing = classes ? "Nothing is " : "No two things are linked by ";
    Function<Node, DedCondition> has = term -> classes ? type(X, term) : link(X, term, Y);
    if (members.size() > MAX_PAIRED) {
      ValueTest member = new ValueTest.OneOf(Set.copyOf(members));
      List<Node> first = members.subList(0, 3);
      add(
          when(
              has.apply(Z),
              has.apply(W),
              new DedCondition.Before(Z, W),
              new DedCondition.Passes(member, Z, true),
              new DedCondition.Passes(member, W, true)),
          false,
          "all_" + kind,
          first,
          nothing + "two of " + names(first, ", ") + " and " + (members.size() - 3) + " more.");
      return;
    }
    for (int i = 0; i < members.size(); i++) {
      for (Node other : members.subList(i + 1, members.size())) {
        List<Node> pair = List.of(members.get(i), other);
        add(
            when(has.apply(pair.get(0)), has.apply(other)),
            false,
            kind,
            pair,
            nothing + "both " + names(pair, " and ") + ".");
      }
    }
  }

  /** Adds a property's characteristic. Reflexivity has no dependency. */
  void characteristic(PropertyTrait trait, Node property) {
    DedCondition link = link(X, property, Y);
    List<Node> one = List.of(property);
    String name = graph.name(property);
    switch (trait) {
      case SYMMETRIC ->
          add(mirror(property, property), true, "symmetric", one, name + " holds both ways.");
      case TRANSITIVE ->
          add(
              when(link, link(Y, property, Z)).or(link(X, property, Z)),
              true,
              "transitive",
              one,
              name + " is transitive.");
      case ASYMMETRIC ->
          add(
              when(link, link(Y, property, X)),
              false,
              "asymmetric",
              one,
              name + " never holds both ways.");
      case IRREFLEXIVE ->
          add(
              when(link(X, property, X)),
              false,
              "irreflexive",
              one,
              name + " links nothing to itself.");
      case FUNCTIONAL ->
          add(
              when(link, link(X, property, Z)).or(new DedCondition.Same(Y, Z, true)),
              false,
              "functional",
              one,
              "Nothing has two values of " + name + ".");
      case INVERSE_FUNCTIONAL ->
          add(
              when(link, link(Z, property, Y)).or(new DedCondition.Same(X, Z, true)),
              false,
              "inverse_functional",
              one,
              "No two things share a value of " + name + ".");
      case REFLEXIVE -> {}
    }
  }

  void union(boolean domain, Node property, List<Node> classes) {
    List<Node> members = sorted(classes);
    DedBuilder ded =
        domain
            ? when(link(X, property, Y))
            : when(link(X, property, Y), new DedCondition.Is(TermTest.LITERAL, Y, false));
    members.forEach(member -> ded.or(type(domain ? X : Y, member)));
    add(
        ded,
        false,
        domain ? "union_domain" : "union_range",
        Stream.concat(Stream.of(property), members.stream()).toList(),
        "The %s of %s is an instance of %s."
            .formatted(
                domain ? "subject" : "object", graph.name(property), names(members, " or ")));
  }

  private static DedBuilder mirror(Node from, Node to) {
    return when(link(X, from, Y), new DedCondition.Is(TermTest.LITERAL, Y, false))
        .or(link(Y, to, X));
  }

  private static DedBuilder when(DedCondition... body) {
    return new DedBuilder(List.of(body));
  }

  private void add(DedBuilder ded, boolean rule, String kind, List<Node> terms, String text) {
    deds.add(ded.build(kind + "(" + names(terms, ",") + ")", rule, text, null));
  }

  private String names(List<Node> terms, String separator) {
    return String.join(separator, terms.stream().map(graph::name).toList());
  }

  private static List<Node> sorted(List<Node> terms) {
    return terms.stream().sorted(Comparator.comparing(Node::getURI)).toList();
  }
}

package org.ontoevolve.internal.transition;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * What one version says of an individual, as far as a class or property is concerned.
 *
 * @param types the class itself, if the individual is an instance
 * @param links its values for the property
 * @param described whether it is the subject of any type or link
 */
record IndividualState(Set<Node> types, Set<Node> links, boolean described, boolean exists) {
  static IndividualState of(Kb kb, Node individual, Node term) {
    int subject = kb.terms().find(individual);
    return subject == TermDictionary.NONE
        ? new IndividualState(Set.of(), Set.of(), false, false)
        : of(kb.world(), subject, term);
  }

  static IndividualState of(FactOverlay world, int subject, Node term) {
    IntList types = world.facts(FactRelation.TYPE, 0, subject);
    IntList links = world.facts(FactRelation.LINK, 0, subject);
    return new IndividualState(
        objects(world, types, term),
        objects(world, links, term),
        !types.isEmpty() || !links.isEmpty(),
        world.holds(world.table().find(FactRelation.INDIVIDUAL, subject, 0, 0)));
  }

  /** Whether a fact makes something an instance of the term, or links by it. */
  static boolean isOf(FactOverlay world, int fact, Node term) {
    FactRelation relation = world.table().relation(fact);
    return (relation == FactRelation.TYPE || relation == FactRelation.LINK)
        && world.lexicon().node(world.table().argument(fact, 1)).equals(term);
  }

  Set<Node> values() {
    return links.isEmpty() ? types : links;
  }

  /** The fact that gives the individual one of these values. */
  Triple fact(Node individual, Node term, Node value) {
    return Triple.create(individual, links.isEmpty() ? BuiltInTerms.TYPE : term, value);
  }

  private static Set<Node> objects(FactOverlay world, IntList facts, Node term) {
    return facts
        .intStream()
        .filter(fact -> isOf(world, fact, term))
        .mapToObj(fact -> FactTriples.triple(world, fact).getObject())
        .collect(Collectors.toSet());
  }
}

package org.ontoevolve.internal.view;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.TermDictionary;

/** The quads that a knowledge base writes, followed by the facts that it only implies. */
final class ImpliedView implements QuadView {
  private static final Map<Node, FactRelation> SCHEMA =
      Map.of(
          BuiltInTerms.SUB_CLASS_OF, FactRelation.SUB_CLASS_OF,
          BuiltInTerms.SUB_PROPERTY_OF, FactRelation.SUB_PROPERTY_OF,
          BuiltInTerms.DOMAIN, FactRelation.DOMAIN,
          BuiltInTerms.RANGE, FactRelation.RANGE);
  private static final List<FactRelation> TYPING =
      List.of(
          FactRelation.CLASS, FactRelation.PROPERTY, FactRelation.INDIVIDUAL, FactRelation.TYPE);

  private final Kb kb;
  private final FactOverlay world;
  private final QuadView written;

  ImpliedView(Kb kb) {
    this.kb = kb;
    this.world = kb.world();
    this.written = QuadView.written(kb);
  }

  @Override
  public Iterator<Quad> find(Node subject, Node predicate, Node object) {
    // The dictionary may lack rdf:type or rdfs:Class, which implied facts use all the same.
    QuadPattern pattern = QuadPattern.of(kb.terms(), subject, predicate, object);
    Iterator<Quad> implied =
        Iter.iter(relations(predicate))
            .flatMap(relation -> candidates(relation, pattern, object))
            .filter(fact -> kb.contains(fact) && !kb.isWritten(fact))
            .filter(fact -> FactTriples.isWritable(world, fact))
            .map(fact -> FactTriples.triple(world, fact))
            .filter(
                triple ->
                    fits(subject, triple.getSubject())
                        && fits(predicate, triple.getPredicate())
                        && fits(object, triple.getObject())
                        && !isCarried(triple))
            .map(triple -> Quad.create(Quad.defaultGraphIRI, triple));
    return Iter.concat(written.find(subject, predicate, object), implied);
  }

  private static boolean fits(Node wanted, Node node) {
    return !wanted.isConcrete() || wanted.equals(node);
  }

  private boolean isCarried(Triple triple) {
    return written.find(triple.getSubject(), triple.getPredicate(), triple.getObject()).hasNext();
  }

  private static List<FactRelation> relations(Node predicate) {
    if (!predicate.isConcrete()) {
      return FactRelation.ALL;
    }
    return predicate.equals(BuiltInTerms.TYPE)
        ? TYPING
        : List.of(SCHEMA.getOrDefault(predicate, FactRelation.LINK));
  }

  /** The facts of the shortest index that the pattern can use. */
  private Iterator<Integer> candidates(FactRelation relation, QuadPattern pattern, Node object) {
    FactTable table = kb.table();
    if (pattern.subject() == TermDictionary.NONE
        || (relation.isDeclaration() && object.isConcrete() && !BuiltInTerms.isBuiltIn(object))) {
      return Collections.emptyIterator();
    }
    if (relation.isDeclaration()) {
      return pattern.subject() == QuadPattern.ANY
          ? inLayers(layer -> layer.ownFacts(relation))
          : Iter.of(table.find(relation, pattern.subject(), 0, 0));
    }
    IntList terms =
        relation == FactRelation.LINK
            ? IntList.of(pattern.subject(), pattern.predicate(), pattern.object())
            : IntList.of(pattern.subject(), pattern.object());
    if (terms.contains(TermDictionary.NONE)) {
      return Collections.emptyIterator();
    }
    return IntStream.range(0, terms.size())
        .filter(at -> terms.getInt(at) != QuadPattern.ANY)
        .boxed()
        .min(Comparator.comparingInt(at -> table.count(relation, at, terms.getInt(at))))
        .map(at -> inLayers(layer -> layer.ownFacts(relation, at, terms.getInt(at))))
        .orElseGet(() -> inLayers(layer -> layer.ownFacts(relation)));
  }

  private Iterator<Integer> inLayers(Function<FactTable, IntList> index) {
    List<IntList> lists = new ArrayList<>();
    for (FactTable layer = kb.table(); layer != null; layer = layer.parent()) {
      lists.add(index.apply(layer));
    }
    return Iter.iter(lists).flatMap(IntList::iterator);
  }

  @Override
  public Collection<Node> graphs() {
    Set<Node> graphs = new LinkedHashSet<>(written.graphs());
    graphs.add(Quad.defaultGraphIRI);
    return graphs;
  }
}

package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.diff.KeyedStatement;

/**
 * Merges the annotations of a statement that both sides have, one by one. An annotation of theirs
 * joins the node of ours that has most in common with its own, so that a synonym stays one line.
 */
final class AnnotationMerge {
  private final KeyedStatement ours;
  private final KeyedStatement theirs;
  private final Set<String> old;
  private final Set<Triple> triples = new LinkedHashSet<>();
  private final TripleLookup ourTriples;
  private final TripleLookup theirTriples;
  private final UnaryOperator<Node> asOurs;

  /** The function gives the node that one of theirs has in the merged document. */
  AnnotationMerge(StatementEdit our, StatementEdit their, UnaryOperator<Node> asOurs) {
    this.ours = our.statement();
    this.theirs = their.statement();
    this.old = oldKeys(our);
    this.asOurs = asOurs;
    ours.quads().forEach(quad -> triples.add(quad.asTriple()));
    this.ourTriples = TripleLookup.of(triples);
    this.theirTriples = TripleLookup.of(theirs.quads().stream().map(Quad::asTriple).toList());
  }

  private static Set<String> oldKeys(StatementEdit edit) {
    KeyedStatement before = edit.before();
    return before == null ? Set.of() : before.annotations().keySet();
  }

  /** Whether the sides give a synonym different new types, of which OBO can write one. */
  static boolean haveRivalTypes(StatementEdit our, StatementEdit their) {
    Set<String> ours = newTypes(our);
    Set<String> theirs = newTypes(their);
    return !ours.containsAll(theirs) && !theirs.containsAll(ours);
  }

  private static Set<String> newTypes(StatementEdit edit) {
    SortedMap<String, OwlStatement.AxiomAnnotation> notes = edit.statement().annotations();
    notes.keySet().removeAll(oldKeys(edit));
    notes.values().removeIf(note -> !note.property().equals(MergeVocabulary.SYNONYM_TYPE));
    return notes.keySet();
  }

  /** The quads of our statement with the merged annotations. */
  List<Quad> quads() {
    Set<String> kept = theirs.annotations().keySet();
    for (KeyedStatement.Reification node : ours.reifications()) {
      node.annotations()
          .forEach(
              (key, note) -> {
                if (old.contains(key) && !kept.contains(key)) {
                  spelling(node.node(), note, ourTriples).forEach(triples::remove);
                }
              });
    }
    theirs.reifications().forEach(this::addNewOf);
    ours.reifications().forEach(node -> dropIfEmpty(node.node()));
    return triples.stream().map(triple -> Quad.create(ours.graph(), triple)).toList();
  }

  private void addNewOf(KeyedStatement.Reification source) {
    SortedMap<String, OwlStatement.AxiomAnnotation> notes = new TreeMap<>(source.annotations());
    notes.keySet().removeAll(old);
    notes.keySet().removeAll(ours.annotations().keySet());
    if (notes.isEmpty()) {
      return;
    }
    Node target = targetFor(source);
    UnaryOperator<Node> moved = node -> node.equals(source.node()) ? target : asOurs.apply(node);
    notes.values().stream()
        .flatMap(note -> spelling(source.node(), note, theirTriples).stream())
        .map(
            it ->
                Triple.create(
                    moved.apply(it.getSubject()), it.getPredicate(), moved.apply(it.getObject())))
        .forEach(triples::add);
  }

  private Node targetFor(KeyedStatement.Reification source) {
    Triple main = ours.statement().main();
    if (main.getPredicate().equals(OwlTerms.TYPE) && OwlTerms.isAxiomType(main.getObject())) {
      return main.getSubject();
    }
    Function<KeyedStatement.Reification, Long> overlap =
        node ->
            node.annotations().keySet().stream()
                .filter(key -> source.annotations().containsKey(key))
                .count();
    return ours.reifications().stream()
        .filter(node -> theirs.reifications().size() == 1 || overlap.apply(node) > 0)
        .max(Comparator.comparing(overlap))
        .map(KeyedStatement.Reification::node)
        .orElseGet(() -> reify(main, asOurs.apply(source.node())));
  }

  private Node reify(Triple main, Node node) {
    triples.add(Triple.create(node, OwlTerms.TYPE, OwlTerms.owl("Axiom")));
    triples.add(Triple.create(node, OwlTerms.ANNOTATED_SOURCE, main.getSubject()));
    triples.add(Triple.create(node, OwlTerms.ANNOTATED_PROPERTY, main.getPredicate()));
    triples.add(Triple.create(node, OwlTerms.ANNOTATED_TARGET, main.getObject()));
    return node;
  }

  /**
   * A node that has lost all its annotations goes, with its own copy of the axiom's expressions.
   */
  private void dropIfEmpty(Node node) {
    boolean empty =
        triples.stream()
            .filter(triple -> triple.getSubject().equals(node))
            .map(Triple::getPredicate)
            .allMatch(it -> it.equals(OwlTerms.TYPE) || OwlTerms.identifiesAnnotated(it));
    if (empty) {
      BlankStructures structures = new BlankStructures(ourTriples);
      Set<Triple> gone = new HashSet<>(ourTriples.about(node));
      gone.addAll(structures.triplesOf(node));
      for (OwlStatement copy : ours.copies()) {
        structures.triplesOf(copy.main().getSubject()).forEach(gone::remove);
        structures.triplesOf(copy.main().getObject()).forEach(gone::remove);
      }
      triples.removeAll(gone);
    }
  }

  /** The triples of one annotation, and of those on it. */
  private static List<Triple> spelling(
      Node node, OwlStatement.AxiomAnnotation note, TripleLookup in) {
    List<Triple> all = new ArrayList<>(List.of(Triple.create(node, note.property(), note.value())));
    all.addAll(new AnnotationFinder(in).triplesOfAnnotationsOn(all));
    all.addAll(new BlankStructures(in).triplesOf(note.value()));
    return all;
  }
}

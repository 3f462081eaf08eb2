package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.OWL2;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.semanticweb.elk.owl.interfaces.ElkClass;
import org.semanticweb.elk.owlapi.wrapper.OwlConverter;
import org.semanticweb.elk.reasoner.taxonomy.DummyTaxonomyListener;
import org.semanticweb.elk.reasoner.taxonomy.model.NodeStore;
import org.semanticweb.elk.reasoner.taxonomy.model.Taxonomy;
import org.semanticweb.elk.reasoner.taxonomy.model.TaxonomyNode;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * What ELK has inferred of the named classes. ELK tells which classes it places anew, and only
 * those are looked at again, so an update costs what the change reaches.
 */
final class InferredHierarchy {
  private final Set<ElkClass> moved = ConcurrentHashMap.newKeySet();
  private final ClassLinkIndex parents = new ClassLinkIndex();
  private final Map<Node, List<Node>> equivalents = new HashMap<>();
  private Set<Node> unsatisfiable = Set.of();
  private @Nullable Taxonomy<ElkClass> followed;

  /** Links to direct superclasses but owl:Thing, and in a ring through equivalent classes. */
  ClassLinkIndex parents() {
    return parents;
  }

  Set<Node> unsatisfiable() {
    return unsatisfiable;
  }

  /** The groups of two or more satisfiable classes that are equivalent, each in order. */
  List<List<Node>> equivalenceGroups() {
    return equivalents.entrySet().stream()
        .filter(entry -> entry.getValue().get(0).equals(entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The least of the classes that are equivalent to this one. */
  Node representative(Node term) {
    return equivalents.getOrDefault(term, List.of(term)).get(0);
  }

  void update(Taxonomy<ElkClass> taxonomy) {
    Set<TaxonomyNode<ElkClass>> placed = new HashSet<>();
    Set<Node> stale = new HashSet<>();
    if (taxonomy != followed) {
      follow(taxonomy);
      stale.addAll(parents.subjects());
      placed.addAll(taxonomy.getNodes());
    } else {
      for (ElkClass member : moved) {
        stale.add(node(member));
        Optional.ofNullable(taxonomy.getNode(member)).ifPresent(placed::add);
      }
    }
    moved.clear();
    replace(stale, placed, taxonomy);
    unsatisfiable = new HashSet<>(members(taxonomy.getBottomNode()));
    unsatisfiable.remove(OWL2.Nothing.asNode());
  }

  /** Places some names as the taxonomy of their module does. The others must be as they were. */
  void updateOnly(Set<OWLEntity> names, Taxonomy<ElkClass> module) {
    Set<TaxonomyNode<ElkClass>> placed = new HashSet<>();
    Set<Node> stale = new HashSet<>();
    for (OWLEntity name : names) {
      if (name instanceof OWLClass type) {
        ElkClass member = OwlConverter.getInstance().convert(type);
        // The whole taxonomy will not tell of a class that it finds where it last had it.
        moved.add(member);
        stale.add(node(member));
        Optional.ofNullable(module.getNode(member)).ifPresent(placed::add);
      }
    }
    unsatisfiable = new HashSet<>(unsatisfiable);
    unsatisfiable.removeAll(stale);
    members(module.getBottomNode()).stream().filter(stale::contains).forEach(unsatisfiable::add);
    replace(stale, placed, module);
  }

  private void replace(
      Set<Node> stale, Set<TaxonomyNode<ElkClass>> placed, Taxonomy<ElkClass> taxonomy) {
    placed.remove(taxonomy.getBottomNode());
    placed.forEach(place -> place(place, stale));
    for (Node gone : stale) {
      parents.replace(gone, Set.of());
      equivalents.remove(gone);
    }
  }

  private void place(TaxonomyNode<ElkClass> place, Set<Node> stale) {
    List<Node> members = members(place);
    for (int i = 0; i < members.size(); i++) {
      Node member = members.get(i);
      Set<ClassLink> links = new HashSet<>();
      for (TaxonomyNode<ElkClass> above : place.getDirectSuperNodes()) {
        members(above).stream()
            .filter(parent -> !parent.equals(OwlTerms.THING))
            .limit(1)
            .forEach(parent -> links.add(new ClassLink(member, null, parent, null)));
      }
      if (members.size() > 1) {
        links.add(new ClassLink(member, null, members.get((i + 1) % members.size()), null));
        equivalents.put(member, members);
      } else {
        equivalents.remove(member);
      }
      parents.replace(member, links);
      stale.remove(member);
    }
  }

  private void follow(Taxonomy<ElkClass> taxonomy) {
    followed = taxonomy;
    taxonomy.addListener(
        new NodeStore.Listener<ElkClass>() {
          @Override
          public void memberForNodeAppeared(
              ElkClass member, org.semanticweb.elk.reasoner.taxonomy.model.Node<ElkClass> node) {
            moved.add(member);
          }

          @Override
          public void memberForNodeDisappeared(
              ElkClass member, org.semanticweb.elk.reasoner.taxonomy.model.Node<ElkClass> node) {
            moved.add(member);
          }
        });
    taxonomy.addListener(
        new DummyTaxonomyListener<ElkClass>() {
          @Override
          public void directSuperNodesAppeared(TaxonomyNode<ElkClass> place) {
            place.forEach(moved::add);
          }

          @Override
          public void directSuperNodesDisappeared(TaxonomyNode<ElkClass> place) {
            place.forEach(moved::add);
          }
        });
  }

  private static List<Node> members(TaxonomyNode<ElkClass> place) {
    List<Node> members = new ArrayList<>(place.size());
    place.forEach(member -> members.add(node(member)));
    members.sort(NodeOrder.INSTANCE);
    return members;
  }

  private static Node node(ElkClass member) {
    return NodeFactory.createURI(member.getIri().getFullIriAsString());
  }
}

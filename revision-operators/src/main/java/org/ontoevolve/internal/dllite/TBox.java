package org.ontoevolve.internal.dllite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.time.Deadline;

/**
 * The paper's hierarchical graph: basic concepts and roles, the inclusions between them, and the
 * exclusions that they take part in. It fills caches as it is used, so one thread uses it at a
 * time.
 */
public final class TBox {
  private final Map<Node, TBoxVertex> classes = new LinkedHashMap<>();
  private final Map<Node, TBoxVertex> properties = new LinkedHashMap<>();
  private final List<NegativeAxiom> exclusions = new ArrayList<>();
  private final List<InexpressibleAxiom> outside = new ArrayList<>();
  private final List<TBoxAxiom> axioms = new ArrayList<>();
  private final Set<Node> annotationProperties = new HashSet<>();
  private final TBoxVertex top = concept(BuiltInTerms.THING);
  private final TBoxVertex bottom = concept(BuiltInTerms.owl("Nothing"));
  private int inclusions;

  TBox() {}

  /** The axioms of some documents together. */
  public static TBox read(List<Document> documents, Deadline deadline) {
    return TBoxReader.read(documents, deadline);
  }

  /** The vertex of a class. One that no axiom mentions gets a vertex without edges. */
  public TBoxVertex concept(Node name) {
    return classes.computeIfAbsent(name, TBoxVertex::ofClass);
  }

  /** The vertex of a property, likewise. */
  public TBoxVertex role(Node name) {
    return properties.computeIfAbsent(name, TBoxVertex::ofProperty);
  }

  /** owl:Thing. No edge leads to it. */
  public TBoxVertex top() {
    return top;
  }

  public TBoxVertex bottom() {
    return bottom;
  }

  public Collection<TBoxVertex> classes() {
    return Collections.unmodifiableCollection(classes.values());
  }

  public Collection<TBoxVertex> properties() {
    return Collections.unmodifiableCollection(properties.values());
  }

  public NegativeAxiom exclusion(ExclusionSide seat) {
    return exclusions.get(seat.exclusion());
  }

  List<NegativeAxiom> exclusions() {
    return exclusions;
  }

  /** The axioms that are not reasoned with, or not in full. */
  public List<InexpressibleAxiom> outside() {
    return Collections.unmodifiableList(outside);
  }

  /** The axioms that are reasoned with, if only in part. */
  List<TBoxAxiom> axioms() {
    return axioms;
  }

  /** Whether a predicate makes assertions, as built-in and annotation properties do not. */
  public boolean isRoleName(Node predicate) {
    return predicate.isURI()
        && !BuiltInTerms.isBuiltIn(predicate)
        && !annotationProperties.contains(predicate);
  }

  void declareAnnotation(Node property) {
    annotationProperties.add(property);
  }

  /** A number that grows with each inclusion and exclusion. */
  int size() {
    return inclusions + exclusions.size();
  }

  /** R ⊑ S brings R⁻ ⊑ S⁻, ∃R ⊑ ∃S and ∃R⁻ ⊑ ∃S⁻ with it. */
  void include(TBoxVertex sub, TBoxVertex sup, TBoxAxiom axiom) {
    inclusions++;
    sub.putUnder(sup, axiom);
    if (sub.isRole()) {
      sub.inverse().putUnder(sup.inverse(), axiom);
      sub.some().putUnder(sup.some(), axiom);
      sub.inverse().some().putUnder(sup.inverse().some(), axiom);
    }
  }

  /** Adds an exclusion. Each side is the union of its vertices. */
  void exclude(NegativeAxiom.Kind kind, List<List<TBoxVertex>> sides, TBoxAxiom axiom) {
    List<ExclusionSide> seats = new ArrayList<>();
    for (int side = 0; side < sides.size(); side++) {
      for (TBoxVertex member : sides.get(side)) {
        ExclusionSide seat = new ExclusionSide(exclusions.size(), side, member);
        member.ownSeats.add(seat);
        seats.add(seat);
      }
    }
    exclusions.add(new NegativeAxiom(exclusions.size(), kind, axiom, List.copyOf(seats)));
  }

  void note(InexpressibleAxiom axiom) {
    outside.add(axiom);
  }
}

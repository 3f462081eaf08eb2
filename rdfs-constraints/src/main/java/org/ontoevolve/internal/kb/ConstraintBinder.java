package org.ontoevolve.internal.kb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.ded.TermGuard;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.owl.AxiomCompiler;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Fits compiled constraints to a document. They see only facts, and must say what they miss. */
final class ConstraintBinder {
  private ConstraintBinder() {}

  /** The set with the document's axioms, and without what could only be about carried triples. */
  static DedSet fit(DedSet set, Document document, TermRoles roles, TermDictionary terms) {
    DedSet given = set.given();
    DedSet all = given.readsAxioms() ? AxiomCompiler.compile(given, document) : given;
    List<Ded> kept = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>(all.warnings());
    AnnotatedTestResolver annotations = new AnnotatedTestResolver(given, document, roles);
    warnings.addAll(annotations.warnings());
    for (Ded ded : all.deds()) {
      Optional<Node> carried =
          ded.source() == null
              ? Optional.empty()
              : links(ded).flatMap(link -> carriedTerms(ded, link, roles, terms)).findFirst();
      if (carried.isPresent()) {
        warnings.add(
            "not enforced: %s, because triples with <%s> are only carried"
                .formatted(ded.name(), carried.get()));
      } else {
        kept.add(annotations.resolve(ded));
      }
    }
    return new DedSet(kept, given.transitions(), List.copyOf(warnings), given.readsAxioms(), given);
  }

  /** The constraints that would apply to some carried triple, were it a fact. */
  static List<String> blindSpots(Kb kb) {
    Set<String> given = kb.deds().given().names();
    Map<Node, Boolean> carries = new HashMap<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (Ded ded : kb.deds().deds()) {
      if (ded.source() == null && given.contains(ded.name())) {
        continue;
      }
      for (DedAtom link : links(ded).toList()) {
        Optional<Node> missed =
            constant(ded, link.second()).isPresent()
                ? constant(ded, link.second())
                    .filter(p -> carries.computeIfAbsent(p, unused -> isCarried(kb, p)))
                : unseenProperty(kb, ded, link, row -> kb.fact(row) == FactTable.NONE);
        missed.ifPresent(
            property ->
                warnings.add(
                    "not enforced: %s, on the carried triples with <%s>"
                        .formatted(ded.name(), property)));
      }
    }
    return List.copyOf(warnings);
  }

  private static boolean isCarried(Kb kb, Node property) {
    int term = kb.terms().find(property);
    return kb.quads()
        .using(term)
        .anyMatch(row -> kb.quads().predicate(row) == term && kb.fact(row) == FactTable.NONE);
  }

  /**
   * For a link with any property, as in a closed shape: that of an unseen row which would match.
   */
  static Optional<Node> unseenProperty(Kb kb, Ded ded, DedAtom link, IntPredicate unseen) {
    WrittenQuads quads = kb.quads();
    List<TermGuard.Value> tests =
        ded.body().guards().stream()
            .filter(TermGuard.Value.class::isInstance)
            .map(TermGuard.Value.class::cast)
            .filter(test -> test.slot() == link.second())
            .toList();
    return quads
        .everyRow()
        .filter(row -> unseen.test(row) && mayBind(kb, ded, link.first(), quads.subject(row)))
        .mapToObj(row -> kb.terms().node(quads.predicate(row)))
        .filter(p -> tests.stream().allMatch(test -> test.test().passes(p) == test.expected()))
        .findFirst();
  }

  /** Whether the term is an individual of the classes that the body asks of a slot. */
  private static boolean mayBind(Kb kb, Ded ded, int slot, int term) {
    return kb.contains(kb.table().find(FactRelation.INDIVIDUAL, term, 0, 0))
        && ded.body().atoms().stream()
            .filter(atom -> atom.relation() == FactRelation.TYPE && atom.first() == slot)
            .flatMap(atom -> constant(ded, atom.second()).stream())
            .allMatch(
                type ->
                    kb.contains(
                        kb.table().find(FactRelation.TYPE, term, kb.terms().find(type), 0)));
  }

  private static Stream<Node> carriedTerms(
      Ded ded, DedAtom link, TermRoles roles, TermDictionary terms) {
    return Stream.concat(
        constant(ded, link.second())
            .filter(p -> roles.isAnnotationProperty(terms.intern(p)))
            .stream(),
        Stream.of(link.first(), link.third())
            .flatMap(slot -> constant(ded, slot).stream())
            .filter(term -> !roles.isIndividualOrLiteral(terms.intern(term))));
  }

  private static Stream<DedAtom> links(Ded ded) {
    return atoms(ded).filter(atom -> atom.relation() == FactRelation.LINK);
  }

  static Stream<DedAtom> atoms(Ded ded) {
    return Stream.concat(
        ded.body().atoms().stream(), ded.head().stream().flatMap(o -> o.atoms().stream()));
  }

  static Optional<Node> constant(Ded ded, int slot) {
    return ded.slots().get(slot) instanceof BindingSlot.Constant constant
        ? Optional.of(constant.term())
        : Optional.empty();
  }
}

package org.ontoevolve.internal.kb;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.PropertyTrait;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.owl.AxiomCompiler;

/**
 * Counts the logical OWL axioms that a fact profile does not check. It makes one pass over the
 * rows' numbers, and decodes only the axioms that the profile may enforce.
 */
final class UncheckedAxioms {
  private final Kb kb;
  private final WrittenQuads quads;
  private final AxiomDecoder decoder;
  private final EntityKinds kinds;

  private UncheckedAxioms(Kb kb) {
    this.kb = kb;
    this.quads = kb.quads();
    this.decoder = new AxiomDecoder(quads.triples());
    this.kinds = new EntityKinds(quads.triples());
  }

  static int count(Kb kb) {
    return new UncheckedAxioms(kb).count();
  }

  /** Whether the count may differ after a patch that leaves the older rows' roles alone. */
  static boolean mayChange(Kb after, WrittenQuads.Step step) {
    WrittenQuads quads = step.quads();
    return IntStream.concat(step.erased().intStream(), step.appended().intStream())
        .anyMatch(
            row -> {
              Triple triple = quads.quad(row).asTriple();
              return AxiomCompiler.mayBePart(triple)
                  || (OwlTerms.mayStateLogicalAxiom(triple) && !statesOnlyFact(after, row));
            });
  }

  /** A characteristic also declares its property, which is all that the fact says. */
  private static boolean statesOnlyFact(Kb kb, int row) {
    return kb.fact(row) != FactTable.NONE
        && PropertyTrait.of(kb.terms().node(kb.quads().object(row))).isEmpty();
  }

  private int count() {
    int type = quads.terms().find(OwlTerms.TYPE);
    BitSet known = new BitSet();
    BitSet telling = new BitSet();
    return (int)
        quads
            .everyRow()
            .filter(
                row -> {
                  int key =
                      quads.predicate(row) == type
                          ? 2 * quads.object(row) + 1
                          : 2 * quads.predicate(row);
                  if (!known.get(key)) {
                    known.set(key);
                    telling.set(key, OwlTerms.mayStateLogicalAxiom(quads.quad(row).asTriple()));
                  }
                  return telling.get(key) && !statesOnlyFact(kb, row) && isUnchecked(row);
                })
            .count();
  }

  /** A symmetric axiom that is written both ways is one axiom. */
  private boolean isSecondOfMirroredPair(int row, Triple triple) {
    return switch (OwlTerms.builtInName(triple.getPredicate())) {
      case "owl:disjointWith",
          "owl:equivalentClass",
          "owl:equivalentProperty",
          "owl:propertyDisjointWith",
          "owl:inverseOf",
          "owl:sameAs",
          "owl:differentFrom" ->
          quads.subject(row) > quads.object(row)
              && !quads.rows(quads.object(row), quads.predicate(row), quads.subject(row)).isEmpty();
      default -> false;
    };
  }

  private boolean isUnchecked(int row) {
    Triple triple = quads.quad(row).asTriple();
    if (OwlTerms.buildsExpression(triple.getPredicate()) && triple.getSubject().isBlank()) {
      return false;
    }
    if (quads.graphSizes().size() > 1
        && quads.rows(quads.subject(row), quads.predicate(row), quads.object(row)).getInt(0)
            != row) {
      return false;
    }
    if (OwlTerms.builtInName(triple.getPredicate()).equals("rdfs:subClassOf")) {
      return !triple.getSubject().equals(triple.getObject());
    }
    if (isSecondOfMirroredPair(row, triple)) {
      return false;
    }
    OwlAxiom axiom = decoder.axiom(triple);
    return kinds.isLogical(axiom) && !(kb.deds().readsAxioms() && AxiomCompiler.checksFully(axiom));
  }
}

package org.ontoevolve.internal.statementsearch;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/** Random axioms, each as Turtle for the search and as an object for HermiT, which judges them. */
final class RandomElOntology {
  static final int CLASSES = 7;
  private static final OWLDataFactory OWL = OWLManager.getOWLDataFactory();

  /**
   * An axiom.
   *
   * @param edge its side-effect in brief, or empty if it is no edge
   * @param parent for an is_a edge its object, or else -1
   */
  record RandomAxiom(String turtle, OWLAxiom owl, String edge, int subject, int parent) {}

  private RandomElOntology() {}

  static RandomAxiom isA(int sub, int sup) {
    return new RandomAxiom(
        ":C%d < :C%d .".formatted(sub, sup),
        OWL.getOWLSubClassOfAxiom(type(sub), type(sup)),
        "-edge C%d < C%d".formatted(sub, sup),
        sub,
        sup);
  }

  /** An axiom whose is_a edges mostly lead to a lower number, so that cycles are the exception. */
  static RandomAxiom axiom(Random random, double upward) {
    int a = random.nextInt(CLASSES);
    int b = (a + 1 + random.nextInt(CLASSES - 1)) % CLASSES;
    int c = random.nextInt(CLASSES);
    String name = random.nextBoolean() ? "p" : "q";
    OWLObjectProperty property = OWL.getOWLObjectProperty("http://example.org/" + name);
    OWLClassExpression some = OWL.getOWLObjectSomeValuesFrom(property, type(c));
    String restriction = "some(:%s :C%d)".formatted(name, c);
    return switch (random.nextInt(16)) {
      case 0, 1, 2 ->
          new RandomAxiom(
              ":C%d < %s .".formatted(a, restriction),
              OWL.getOWLSubClassOfAxiom(type(a), some),
              "-edge C%d %s C%d".formatted(a, name, c),
              a,
              -1);
      case 3, 4 ->
          other(
              ":C%d owl:disjointWith :C%d .".formatted(a, b),
              OWL.getOWLDisjointClassesAxiom(type(a), type(b)));
      case 5 ->
          other(
              ":C%d owl:equivalentClass [ owl:intersectionOf ( :C%d %s ) ] ."
                  .formatted(a, b, restriction),
              OWL.getOWLEquivalentClassesAxiom(
                  type(a), OWL.getOWLObjectIntersectionOf(type(b), some)));
      case 6 ->
          other(
              ":%s rdfs:domain :C%d .".formatted(name, a),
              OWL.getOWLObjectPropertyDomainAxiom(property, type(a)));
      case 7 ->
          other(
              ":%s a owl:TransitiveProperty .".formatted(name),
              OWL.getOWLTransitiveObjectPropertyAxiom(property));
      default -> random.nextDouble() < upward ? isA(Math.max(a, b), Math.min(a, b)) : isA(a, b);
    };
  }

  /** The unsatisfiable classes, and the pairs of satisfiable ones that are equivalent. */
  static Set<List<Integer>> violations(Collection<RandomAxiom> axioms) {
    OWLReasoner hermit;
    try {
      hermit =
          new ReasonerFactory()
              .createReasoner(
                  OWLManager.createOWLOntologyManager()
                      .createOntology(axioms.stream().map(RandomAxiom::owl)));
    } catch (OWLOntologyCreationException e) {
      throw new IllegalStateException(e);
    }
    Set<List<Integer>> found = new HashSet<>();
    for (int a = 0; a < CLASSES; a++) {
      Set<OWLClass> same = hermit.getEquivalentClasses(type(a)).getEntities();
      boolean unsatisfiable = same.contains(OWL.getOWLNothing());
      if (unsatisfiable) {
        found.add(List.of(a));
      }
      for (int b = 0; b < a && !unsatisfiable; b++) {
        if (same.contains(type(b))) {
          found.add(List.of(b, a));
        }
      }
    }
    hermit.dispose();
    return found;
  }

  private static RandomAxiom other(String turtle, OWLAxiom owl) {
    return new RandomAxiom(turtle, owl, "", -1, -1);
  }

  private static OWLClass type(int number) {
    return OWL.getOWLClass("http://example.org/C" + number);
  }
}

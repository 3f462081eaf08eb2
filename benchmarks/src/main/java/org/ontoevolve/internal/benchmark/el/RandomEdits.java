package org.ontoevolve.internal.benchmark.el;

import java.util.List;
import java.util.Random;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.Change;
import org.ontoevolve.error.InputException;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/** Draws edits of the kinds that editors make, and slips: a reversed edge, a parent from afar. */
final class RandomEdits {
  private static final int KINDS = 6;

  private final Random random;
  private final List<OWLSubClassOfAxiom> parents;
  private final List<OWLObjectSomeValuesFrom> restrictions;

  RandomEdits(OWLOntology ontology, long seed) {
    random = new Random(seed);
    List<OWLSubClassOfAxiom> edges =
        ontology
            .axioms(AxiomType.SUBCLASS_OF)
            .filter(edge -> edge.getSubClass().isOWLClass())
            .sorted()
            .toList();
    parents = edges.stream().filter(edge -> edge.getSuperClass().isOWLClass()).toList();
    restrictions =
        ontology
            .logicalAxioms()
            .flatMap(OWLAxiom::nestedClassExpressions)
            .filter(OWLObjectSomeValuesFrom.class::isInstance)
            .map(OWLObjectSomeValuesFrom.class::cast)
            .filter(some -> some.getProperty().isNamed() && some.getFiller().isOWLClass())
            .sorted()
            .toList();
    if (parents.isEmpty()) {
      throw new InputException(
          "The ontology has no class under another, so nothing can be edited.");
    }
  }

  /** The statements, in Turtle, that an edit deletes and adds. Either may be empty. */
  record RandomEdit(String deleted, String added) {
    Change change() {
      Change change = deleted.isEmpty() ? Change.empty() : Change.empty().delete(deleted);
      return added.isEmpty() ? change : change.add(added);
    }
  }

  RandomEdit next() {
    OWLSubClassOfAxiom edge = pick(parents);
    String term = name(edge.getSubClass());
    String parent = name(edge.getSuperClass());
    OWLSubClassOfAxiom other = pick(parents);
    String far = name(random.nextBoolean() ? other.getSubClass() : other.getSuperClass());
    if (far.equals(term) || far.equals(parent)) {
      return new RandomEdit(under(term, parent), "");
    }
    return switch (random.nextInt(KINDS)) {
      case 0 -> new RandomEdit(under(term, parent), under(term, far));
      case 1 -> new RandomEdit("", under(parent, term));
      case 2 -> new RandomEdit("", term + " <" + OWL2.disjointWith + "> " + far);
      case 3 -> new RandomEdit("", under(term, restrictions.isEmpty() ? far : restriction(far)));
      case 4 -> new RandomEdit(under(term, parent), "");
      default -> new RandomEdit("", under(term, far));
    };
  }

  private String restriction(String far) {
    OWLObjectSomeValuesFrom some = pick(restrictions);
    return "[ a <%s>; <%s> <%s>; <%s> %s ]"
        .formatted(
            OWL2.Restriction,
            OWL2.onProperty,
            some.getProperty().getNamedProperty().getIRI(),
            OWL2.someValuesFrom,
            random.nextBoolean() ? far : name(some.getFiller()));
  }

  private static String under(String term, String parent) {
    return term + " <" + RDFS.subClassOf + "> " + parent;
  }

  private static String name(OWLClassExpression named) {
    return "<" + named.asOWLClass().getIRI() + ">";
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }
}

package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdf;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdfs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** The statements that create, delete, obsolete and revive terms. */
record LifecycleStatements(
    KgclWorkspace workspace,
    AxiomEditor axioms,
    KgclNames kgclNames,
    AnnotationStatements annotations,
    EdgeStatements edges) {
  private static final String OBSOLETE = "obsolete ";
  private static final Node TRUE = NodeFactory.createLiteralDT("true", XSDDatatype.XSDboolean);
  private static final Map<Node, Node> PLAIN_TYPES =
      Map.of(
          owl("Class"), rdfs("Class"),
          owl("ObjectProperty"), rdf("Property"),
          owl("NamedIndividual"), rdfs("Resource"));
  private static final Set<Node> LOGICAL =
      Set.of(
          BuiltInTerms.SUB_CLASS_OF,
          BuiltInTerms.SUB_PROPERTY_OF,
          BuiltInTerms.DOMAIN,
          BuiltInTerms.RANGE,
          owl("equivalentClass"),
          owl("disjointWith"),
          owl("disjointUnionOf"),
          owl("hasKey"),
          owl("equivalentProperty"),
          owl("propertyDisjointWith"),
          owl("inverseOf"),
          owl("propertyChainAxiom"));

  void create(String owlType, KgclWord name, @Nullable KgclWord label) {
    Node term = kgclNames.newTerm(name);
    declare(term, owl(owlType));
    if (label != null) {
      workspace.add(term, KgclVocabulary.LABEL, kgclNames.literal(label, null));
    }
  }

  /** Declares a term with a type of OWL's, or with its counterpart in a plain RDF Schema file. */
  private void declare(Node term, Node type) {
    boolean plain =
        workspace.has(Node.ANY, BuiltInTerms.TYPE, rdfs("Class"))
            && !workspace.has(Node.ANY, BuiltInTerms.TYPE, owl("Class"));

    workspace.add(term, BuiltInTerms.TYPE, plain ? PLAIN_TYPES.getOrDefault(type, type) : type);
  }

  /**
   * Evolution takes out what the knowledge base says of the term; what this change said goes here.
   */
  void delete(KgclWord name) {
    Node term = kgclNames.ownTerm(name);
    Stream.of(
            workspace.find(term, Node.ANY, Node.ANY),
            workspace.find(Node.ANY, term, Node.ANY),
            workspace.find(Node.ANY, Node.ANY, term))
        .flatMap(List::stream)
        .filter(triple -> !workspace.isOriginal(triple))
        .forEach(axioms::deleteEnclosing);
    workspace.deleteTerm(term);
  }

  void obsolete(KgclWord name) {
    Node term = retire(name);
    List<Triple> uses =
        references(term).stream().filter(reference -> !merged().isMerge(reference)).toList();
    StatementFinder finder = new StatementFinder(TripleLookup.matching(workspace::find));
    uses.stream()
        .filter(
            use -> !use.getPredicate().equals(owl("disjointWith")) || use.getSubject().isBlank())
        .flatMap(use -> finder.mainTriplesOf(use).stream())
        .forEach(main -> workspace.retirements().lost(main, term));
    uses.forEach(axioms::deleteEnclosing);
  }

  /** What refers to the term stays, since a person has to choose among the alternatives. */
  void obsoleteWithAlternatives(KgclWord name, List<KgclWord> alternatives) {
    List<Node> others = alternatives.stream().map(other -> successor(name, other)).toList();
    Node term = retire(name);
    others.forEach(other -> annotations.add(term, KgclVocabulary.CONSIDER, other));
  }

  void obsoleteWithReplacement(KgclWord name, KgclWord replacement) {
    Node next = successor(name, replacement);
    Node term = retire(name);
    references(term).forEach(reference -> dropIfRedundant(reference, next));
    references(term).forEach(reference -> axioms.swap(reference, next));
    for (Triple use : workspace.find(Node.ANY, term, Node.ANY)) {
      axioms.replace(use, Triple.create(use.getSubject(), next, use.getObject()));
    }
    merged().move(term, next);
    annotations.add(term, KgclVocabulary.REPLACED_BY, next);
  }

  /** Deletes an edge that the replacement would turn into a loop, or into a restriction's twin. */
  private void dropIfRedundant(Triple reference, Node next) {
    Node subject = reference.getSubject();
    Optional<AxiomEditor.Restriction> some = axioms.restriction(subject);
    if (subject.equals(next)) {
      axioms.delete(reference);
    } else if (some.isPresent() && reference.getPredicate().equals(AxiomEditor.SOME_VALUES_FROM)) {
      workspace.find(Node.ANY, BuiltInTerms.SUB_CLASS_OF, subject).stream()
          .filter(
              edge ->
                  edge.getSubject().equals(next)
                      || !edges.between(edge.getSubject(), some.get().property(), next).isEmpty())
          .forEach(axioms::delete);
    }
  }

  private Node successor(KgclWord name, KgclWord successor) {
    Node next = kgclNames.term(successor);
    if (next.equals(kgclNames.term(name))) {
      throw new KgclFault(kgclNames.name(next) + " cannot take its own place");
    }
    if (isObsolete(next)) {
      throw new KgclFault(kgclNames.name(next) + " is obsolete itself");
    }
    return next;
  }

  /** Marks a term as obsolete and deletes its logical axioms. Its annotations stay. */
  private Node retire(KgclWord name) {
    Node term = kgclNames.ownTerm(name);
    if (isObsolete(term)) {
      throw new KgclFault(kgclNames.name(term) + " is obsolete already");
    }
    if (!workspace.has(term, BuiltInTerms.TYPE, Node.ANY) && workspace.isClass(term)) {
      declare(term, owl("Class"));
    }
    workspace.find(term, Node.ANY, Node.ANY).stream()
        .filter(triple -> LOGICAL.contains(triple.getPredicate()))
        .forEach(axioms::delete);
    relabel(term, label -> label.startsWith(OBSOLETE) ? label : OBSOLETE + label);
    workspace.find(term, KgclVocabulary.DEPRECATED, Node.ANY).forEach(axioms::delete);
    workspace.add(term, KgclVocabulary.DEPRECATED, TRUE);
    workspace.preferDrop();
    workspace.retirements().retired(term);
    return term;
  }

  void unobsolete(KgclWord name) {
    Node term = kgclNames.ownTerm(name);
    if (!isObsolete(term)) {
      throw new KgclFault(kgclNames.name(term) + " is not obsolete");
    }
    workspace.retirements().revived(term);
    merged().release(term);
    for (Node mark :
        List.of(KgclVocabulary.DEPRECATED, KgclVocabulary.REPLACED_BY, KgclVocabulary.CONSIDER)) {
      workspace.find(term, mark, Node.ANY).forEach(axioms::delete);
    }
    axioms.delete(
        Triple.create(term, BuiltInTerms.SUB_CLASS_OF, KgclVocabulary.inOwl("ObsoleteClass")));
    relabel(term, label -> label.startsWith(OBSOLETE) ? label.substring(OBSOLETE.length()) : label);
  }

  private MergedIdentifiers merged() {
    return new MergedIdentifiers(workspace, axioms, kgclNames);
  }

  private boolean isObsolete(Node term) {
    return workspace.objects(term, KgclVocabulary.DEPRECATED).stream()
        .anyMatch(KgclWord.bare("true")::spells);
  }

  /** Rewords the labels that are English or have no language. */
  private void relabel(Node term, UnaryOperator<String> wording) {
    for (Triple triple : workspace.find(term, KgclVocabulary.LABEL, Node.ANY)) {
      Node old = triple.getObject();
      if (old.isLiteral() && old.getLiteralLanguage().matches("(en(-.*)?)?")) {
        KgclWord text = KgclWord.bare(wording.apply(old.getLiteralLexicalForm()));
        axioms.replace(
            triple, Triple.create(term, KgclVocabulary.LABEL, kgclNames.literal(text, old)));
      }
    }
  }

  /** The triples that point at a term, other than those of the axioms on its own annotations. */
  private List<Triple> references(Node term) {
    return workspace.find(Node.ANY, Node.ANY, term).stream()
        .filter(triple -> !triple.getPredicate().equals(AxiomEditor.SOURCE))
        .toList();
  }
}

package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.Lazy;

/** Does to a term itself what makes it obsolete, in the way that its file does, and undoes that. */
final class ObsoletionMarker {
  static final Set<Node> LOGICAL =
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
  static final Node TRUE = NodeFactory.createLiteralDT("true", XSDDatatype.XSDboolean);

  private final KgclWorkspace workspace;
  private final AxiomEditor axioms;
  private final KgclNames kgclNames;
  private final AnnotationStatements annotations;
  private final Lazy<ObsoletionHabits> habits;

  ObsoletionMarker(
      KgclWorkspace workspace,
      AxiomEditor axioms,
      KgclNames kgclNames,
      AnnotationStatements annotations) {
    this.workspace = workspace;
    this.axioms = axioms;
    this.kgclNames = kgclNames;
    this.annotations = annotations;
    this.habits = new Lazy<>(() -> new ObsoletionHabits(workspace));
  }

  ObsoletionHabits habits() {
    return habits.get();
  }

  boolean isObsolete(Node term) {
    return workspace.objects(term, KgclVocabulary.DEPRECATED).stream()
        .anyMatch(KgclWord.bare("true")::spells);
  }

  /** A term that is to become obsolete. */
  Node liveTerm(KgclWord name) {
    Node term = kgclNames.ownTerm(name);
    if (isObsolete(term)) {
      throw new KgclFault(kgclNames.name(term) + " is obsolete already");
    }
    return term;
  }

  /** A term that may take another's place. */
  Node successor(KgclWord name, KgclWord successor) {
    Node next = kgclNames.term(successor);
    if (next.equals(kgclNames.term(name))) {
      throw new KgclFault(kgclNames.name(next) + " cannot take its own place");
    }
    if (isObsolete(next)) {
      throw new KgclFault(kgclNames.name(next) + " is obsolete itself");
    }
    return next;
  }

  /** Marks a term as obsolete and deletes its logical axioms. */
  void retire(Node term) {
    ObsoletionHabits usual = habits();
    workspace.find(term, Node.ANY, Node.ANY).stream()
        .filter(triple -> LOGICAL.contains(triple.getPredicate()))
        .forEach(axioms::delete);
    reword(term, KgclVocabulary.LABEL, usual::markedLabel);
    reword(term, KgclVocabulary.DEFINITION, usual::markedDefinition);
    for (Node property : List.of(KgclVocabulary.IN_SUBSET, ObsoletionHabits.NAMESPACE)) {
      if (workspace.has(term, property, Node.ANY) && usual.drops(property)) {
        workspace.find(term, property, Node.ANY).forEach(axioms::delete);
      }
    }
    usual.ownNamespace().ifPresent(name -> setOnly(term, ObsoletionHabits.NAMESPACE, name));
    if (workspace.isClass(term)
        && usual.isUsual(BuiltInTerms.SUB_CLASS_OF, ObsoletionHabits.OBSOLETE_CLASS)) {
      workspace.add(term, BuiltInTerms.SUB_CLASS_OF, ObsoletionHabits.OBSOLETE_CLASS);
    }
    deprecate(term);
  }

  /** Writes the mark of obsoletion alone. */
  void deprecate(Node term) {
    setOnly(term, KgclVocabulary.DEPRECATED, TRUE);
    workspace.preferDrop();
    workspace.retirements().retired(term);
  }

  private void setOnly(Node term, Node property, Node value) {
    workspace.find(term, property, Node.ANY).forEach(axioms::delete);
    workspace.add(term, property, value);
  }

  /** Gives an obsolete term a replaced_by or a consider. */
  void point(Node term, Node property, Node other) {
    boolean byText = habits().pointsByText(property);
    annotations.add(term, property, byText ? merged().identifier(other) : other);
  }

  void revive(Node term) {
    workspace.retirements().revived(term);
    merged().release(term);
    for (Node mark :
        List.of(KgclVocabulary.DEPRECATED, KgclVocabulary.REPLACED_BY, KgclVocabulary.CONSIDER)) {
      workspace.find(term, mark, Node.ANY).forEach(axioms::delete);
    }
    axioms.delete(Triple.create(term, BuiltInTerms.SUB_CLASS_OF, ObsoletionHabits.OBSOLETE_CLASS));
    reword(term, KgclVocabulary.LABEL, ObsoletionHabits::unmarkedLabel);
    reword(term, KgclVocabulary.DEFINITION, ObsoletionHabits::unmarkedDefinition);
  }

  MergedIdentifiers merged() {
    return new MergedIdentifiers(workspace, axioms, kgclNames);
  }

  /** Rewords the texts that are English or have no language. */
  private void reword(Node term, Node property, UnaryOperator<String> wording) {
    for (Triple triple : workspace.find(term, property, Node.ANY)) {
      Node old = triple.getObject();
      if (ObsoletionHabits.isEnglish(old)) {
        KgclWord text = KgclWord.bare(wording.apply(old.getLiteralLexicalForm()));
        axioms.replace(triple, Triple.create(term, property, kgclNames.literal(text, old)));
      }
    }
  }
}

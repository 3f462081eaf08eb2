package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdf;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdfs;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** The statements that create, delete, obsolete, merge and revive terms. */
final class LifecycleStatements {
  private static final Map<Node, Node> PLAIN_TYPES =
      Map.of(
          owl("Class"), rdfs("Class"),
          owl("ObjectProperty"), rdf("Property"),
          owl("NamedIndividual"), rdfs("Resource"));

  private final KgclWorkspace workspace;
  private final AxiomEditor axioms;
  private final KgclNames kgclNames;
  private final ObsoletionMarker marker;
  private final TermUses uses;
  private final TermMerger merger;

  LifecycleStatements(
      KgclWorkspace workspace,
      AxiomEditor axioms,
      KgclNames kgclNames,
      AnnotationStatements annotations,
      EdgeStatements edges) {
    this.workspace = workspace;
    this.axioms = axioms;
    this.kgclNames = kgclNames;
    marker = new ObsoletionMarker(workspace, axioms, kgclNames, annotations);
    uses = new TermUses(workspace, axioms, edges, marker.merged());
    MergedAnnotations texts = new MergedAnnotations(workspace, axioms, kgclNames, annotations);
    merger = new TermMerger(workspace, axioms, kgclNames, edges, marker, uses, texts);
  }

  /** The ways to merge terms and to change identifiers. */
  List<StatementForm> identityForms() {
    IdentifierStatements identifiers =
        new IdentifierStatements(workspace, kgclNames, marker.merged());
    return List.of(
        StatementForm.of("merge TERM into TERM", a -> merge(a.get(0), a.get(1))),
        StatementForm.of(
            "change identifier|id of|from TERM to TERM",
            a -> identifiers.changeIdentifier(a.get(0), a.get(1))),
        StatementForm.of(
            "change namespace from TERM to TERM",
            a -> identifiers.changeNamespace(a.get(0), a.get(1))));
  }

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
    uses.delete(retire(name));
  }

  /** What refers to the term stays, since a person has to choose among the alternatives. */
  void obsoleteWithAlternatives(KgclWord name, List<KgclWord> alternatives) {
    List<Node> others = alternatives.stream().map(other -> marker.successor(name, other)).toList();
    Node term = retire(name);
    others.forEach(other -> marker.point(term, KgclVocabulary.CONSIDER, other));
  }

  void obsoleteWithReplacement(KgclWord name, KgclWord replacement) {
    Node next = marker.successor(name, replacement);
    Node term = retire(name);
    for (EdgeStatements.Edge edge : uses.edgesFromAbove(next, term)) {
      Triple old = edge.triple();
      workspace
          .retirements()
          .closesCycle(
              TermUses.isParent(edge)
                  ? Triple.create(old.getSubject(), old.getPredicate(), next)
                  : old);
    }
    uses.redirect(term, next);
    marker.point(term, KgclVocabulary.REPLACED_BY, next);
  }

  private void merge(KgclWord name, KgclWord survivor) {
    keepDeclared(marker.liveTerm(name));
    merger.merge(name, survivor);
  }

  private Node retire(KgclWord name) {
    Node term = marker.liveTerm(name);
    keepDeclared(term);
    marker.retire(term);
    return term;
  }

  /** A class that only its edges made one stays a class without them. */
  private void keepDeclared(Node term) {
    if (!workspace.has(term, BuiltInTerms.TYPE, Node.ANY) && workspace.isClass(term)) {
      declare(term, owl("Class"));
    }
  }

  void unobsolete(KgclWord name) {
    Node term = kgclNames.ownTerm(name);
    if (!marker.isObsolete(term)) {
      throw new KgclFault(kgclNames.name(term) + " is not obsolete");
    }
    marker.revive(term);
  }
}

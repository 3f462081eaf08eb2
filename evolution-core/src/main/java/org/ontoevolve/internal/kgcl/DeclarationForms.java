package org.ontoevolve.internal.kgcl;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.IriChecks;
import org.ontoevolve.internal.rdf.NTriples;

/** The statements that say no more than their words: what a term is, and what is taken as given. */
record DeclarationForms(KgclWorkspace workspace, KgclNames kgclNames) {
  List<StatementForm> forms() {
    return List.of(
        StatementForm.of("declare TERM as TERM", a -> declare(a.get(0), a.get(1))),
        StatementForm.of("mirror edge TERM TERM TERM", a -> mirror(a.get(0), a.get(1), a.get(2))),
        StatementForm.of("use term TERM", a -> workspace.trusted().add(anyTerm(a.get(0)))),
        StatementForm.of("use skos", a -> requireFirst()));
  }

  private void declare(KgclWord name, KgclWord type) {
    Node term = anyTerm(name);
    if (workspace.isDeleted(term)) {
      throw new KgclFault(name.text() + " is deleted earlier in this change");
    }
    workspace.addOwn(Triple.create(term, BuiltInTerms.TYPE, kgclNames.termOrOutsideIri(type)));
  }

  /** Writes an edge that holds both ways from its other end too. */
  private void mirror(KgclWord subject, KgclWord predicate, KgclWord object) {
    Node from = kgclNames.term(subject);
    Node relation = kgclNames.term(predicate);
    Node to = kgclNames.term(object);
    if (!AxiomStatements.SYMMETRIC.contains(relation) || !workspace.has(from, relation, to)) {
      throw new KgclFault("only a written edge that holds both ways can be mirrored");
    }
    workspace.add(Triple.create(to, relation, from), Triple.create(from, relation, to));
  }

  private Node anyTerm(KgclWord name) {
    if (name.quoted() || !name.text().contains(":")) {
      return kgclNames.term(name);
    }
    Node term = kgclNames.iri(name.text());
    String fault = IriChecks.fault(term.getURI());
    if (fault != null && !workspace.mentions(term)) {
      throw new KgclFault("bad IRI " + NTriples.term(term) + ": " + fault);
    }
    return term;
  }

  /** The statement took effect before any was read. */
  private void requireFirst() {
    if (!workspace.isToldOfConcepts()) {
      throw new KgclFault("'use skos' must be the first statement");
    }
  }
}

package org.ontoevolve.internal.kgcl;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.IriChecks;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.NodeOrder;

/** The statements that give a term another identifier, or many terms another namespace. */
record IdentifierStatements(
    KgclWorkspace workspace, KgclNames kgclNames, MergedIdentifiers merged) {
  private static final Node ID = KgclVocabulary.inOwl("id");
  private static final Node SHORTHAND = KgclVocabulary.inOwl("shorthand");

  void changeIdentifier(KgclWord old, KgclWord next) {
    if (next.quoted() || !next.text().contains(":")) {
      throw new KgclFault("the new identifier is written as EX:0000001, or as an IRI in <>");
    }
    change(Map.of(kgclNames.ownTerm(old), kgclNames.newTerm(next)));
  }

  void changeNamespace(KgclWord old, KgclWord next) {
    String from = namespace(old);
    String to = namespace(next);
    if (from.equals(to)) {
      throw new KgclFault("the two namespaces are the same, <" + from + ">");
    }
    Map<Node, Node> renamed = new TreeMap<>(NodeOrder.INSTANCE);
    workspace.find(Node.ANY, Node.ANY, Node.ANY).stream()
        .flatMap(
            triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
        .filter(term -> term.isURI() && term.getURI().startsWith(from))
        .filter(term -> !(to.startsWith(from) && term.getURI().startsWith(to)))
        .forEach(
            term ->
                renamed.put(
                    term, NodeFactory.createURI(to + term.getURI().substring(from.length()))));
    if (renamed.isEmpty()) {
      throw new KgclFault("no term is in the namespace <" + from + ">");
    }
    change(renamed);
  }

  private String namespace(KgclWord word) {
    String text = word.text();
    if (word.quoted() || !(text.endsWith(":") || text.matches("<.+>|\\w+://.+"))) {
      throw new KgclFault("a namespace is written as a prefix such as EX:, or as an IRI in <>");
    }
    // The prefix of an OBO identifier is known by the digits that follow it.
    String digit = text.endsWith(":") ? "0" : "";
    String iri = kgclNames.iri(text + digit).getURI();
    return iri.substring(0, iri.length() - digit.length());
  }

  private void change(Map<Node, Node> terms) {
    terms.forEach(this::requireFree);
    Map<Node, Node> renamed = new LinkedHashMap<>(terms);
    terms.forEach((term, next) -> renamed.putAll(texts(term, next)));
    Set<Triple> mentions = new LinkedHashSet<>();
    for (Node old : renamed.keySet()) {
      mentions.addAll(workspace.find(old, Node.ANY, Node.ANY));
      mentions.addAll(workspace.find(Node.ANY, old, Node.ANY));
      mentions.addAll(workspace.find(Node.ANY, Node.ANY, old));
    }
    for (Triple old : mentions) {
      Node subject = renamed.getOrDefault(old.getSubject(), old.getSubject());
      Node predicate = renamed.getOrDefault(old.getPredicate(), old.getPredicate());
      boolean isOwnId =
          old.getPredicate().equals(ID)
              && terms.containsKey(old.getSubject())
              && !workspace.has(subject, SHORTHAND, Node.ANY)
              && !workspace.has(old.getSubject(), SHORTHAND, Node.ANY);
      Node object =
          isOwnId ? text(subject) : renamed.getOrDefault(old.getObject(), old.getObject());
      workspace.add(Triple.create(subject, predicate, object), old);
      workspace.delete(old);
    }
    workspace.preferDrop();
  }

  /** The texts that are nothing but a term's identifier, as in an alt_id, with their new forms. */
  private Map<Node, Node> texts(Node term, Node next) {
    Map<Node, Node> texts = new LinkedHashMap<>();
    texts.put(text(term), text(next));
    for (XSDDatatype type : List.of(XSDDatatype.XSDstring, XSDDatatype.XSDanyURI)) {
      texts.putIfAbsent(
          NodeFactory.createLiteralDT(term.getURI(), type),
          NodeFactory.createLiteralDT(next.getURI(), type));
    }
    return texts;
  }

  private Node text(Node term) {
    return merged.spelled(term);
  }

  private void requireFree(Node term, Node next) {
    if (BuiltInTerms.isBuiltIn(term) || BuiltInTerms.isBuiltIn(next)) {
      throw new KgclFault(
          kgclNames.name(BuiltInTerms.isBuiltIn(term) ? term : next) + " is built in");
    }
    String fault = IriChecks.fault(next.getURI());
    if (fault != null) {
      throw new KgclFault("bad IRI " + NTriples.term(next) + ": " + fault);
    }
    if (workspace.mentions(next)
        || workspace.isDeleted(next)
        || workspace.has(Node.ANY, MergedIdentifiers.ALTERNATIVE_ID, text(next))) {
      throw new KgclFault(
          "%s cannot become %s, which is in use; to make the two one, use 'merge'"
              .formatted(kgclNames.name(term), kgclNames.name(next)));
    }
  }
}

package org.ontoevolve.internal.kgcl;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.IriChecks;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.NameScope;
import org.ontoevolve.internal.rdf.Prefixes;

/** What the names, labels and texts of a statement stand for. */
final class KgclNames {
  private final KgclWorkspace workspace;
  private final Map<String, String> prefixes;

  KgclNames(KgclWorkspace workspace, NameScope kb) {
    this.workspace = workspace;
    this.prefixes = new TreeMap<>(Prefixes.of(kb));
    prefixes.putIfAbsent("oio", KgclVocabulary.IN_OWL);
  }

  /** A term that the knowledge base has, or that is built in. */
  Node term(KgclWord token) {
    if (token.quoted()) {
      return only(workspace.labelled(token), "has the label " + token);
    }
    if (!token.text().contains(":")) {
      return byShorthand(token);
    }
    Node term = iri(token.text());
    if (!workspace.mentions(term) && !BuiltInTerms.isBuiltIn(term)) {
      throw new KgclFault(
          "the knowledge base has no term " + token.text() + " (" + NTriples.term(term) + ")");
    }
    return term;
  }

  /** A term that a statement may change. */
  Node ownTerm(KgclWord token) {
    Node term = term(token);
    if (BuiltInTerms.isBuiltIn(term)) {
      throw new KgclFault(token.text() + " is built in and cannot be changed");
    }
    return term;
  }

  /** The identifier of a term that is to be created. */
  Node newTerm(KgclWord token) {
    if (token.quoted() || !token.text().contains(":") || token.text().startsWith("AUTOID:")) {
      throw new KgclFault("a new term needs its identifier, as in create class EX:0000001 'label'");
    }
    Node term = iri(token.text());
    String fault = IriChecks.fault(term.getURI());
    if (fault != null) {
      throw new KgclFault("bad IRI " + NTriples.term(term) + ": " + fault);
    }
    if (workspace.isDeleted(term)) {
      throw new KgclFault(token.text() + " is deleted earlier in this change");
    }
    if (workspace.has(term, Node.ANY, Node.ANY) || BuiltInTerms.isBuiltIn(term)) {
      throw new KgclFault(token.text() + " exists already");
    }
    return term;
  }

  /** A subset, which OBO names by the end of its IRI. */
  Node subset(KgclWord token) {
    if (token.quoted() || token.text().contains(":")) {
      return term(token);
    }
    List<Node> subsets =
        Stream.concat(
                workspace
                    .find(
                        Node.ANY,
                        BuiltInTerms.SUB_PROPERTY_OF,
                        KgclVocabulary.inOwl("SubsetProperty"))
                    .stream()
                    .map(Triple::getSubject),
                workspace.find(Node.ANY, KgclVocabulary.IN_SUBSET, Node.ANY).stream()
                    .map(Triple::getObject))
            .filter(subset -> subset.isURI() && subset.getURI().endsWith("#" + token.text()))
            .distinct()
            .toList();
    return only(subsets, "is a subset named " + token);
  }

  /** A bare word, such as is_a or part_of. */
  private Node byShorthand(KgclWord word) {
    if (word.is("is_a") || word.is("subClassOf")) {
      return BuiltInTerms.SUB_CLASS_OF;
    }
    Node text = NodeFactory.createLiteralString(word.text());
    List<Node> terms =
        Stream.of("shorthand", "id")
            .flatMap(name -> workspace.find(Node.ANY, KgclVocabulary.inOwl(name), text).stream())
            .map(Triple::getSubject)
            .distinct()
            .toList();
    if (terms.isEmpty()) {
      terms =
          Stream.of(word.text(), word.text().replace('_', ' '))
              .flatMap(label -> workspace.labelled(KgclWord.bare(label)).stream())
              .distinct()
              .toList();
    }
    return only(terms, "has the shorthand or label " + word);
  }

  private Node only(List<Node> terms, String claim) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    throw new KgclFault(
        terms.isEmpty()
            ? "no term " + claim
            : "more than one term " + claim + ": " + list(terms) + "; name one by its identifier");
  }

  private Node iri(String name) {
    if (name.startsWith("<") && name.endsWith(">")) {
      String iri = name.substring(1, name.length() - 1);
      if (!IriChecks.hasScheme(iri)) {
        throw new KgclFault("the IRI " + name + " is relative");
      }
      return NodeFactory.createURI(iri);
    }
    String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
    String local = name.substring(name.indexOf(':') + 1);
    if (local.startsWith("//") && IriChecks.hasScheme(name)) {
      return NodeFactory.createURI(name);
    }
    if (prefixes.containsKey(prefix)) {
      return NodeFactory.createURI(prefixes.get(prefix) + local);
    }
    Node obo = NodeFactory.createURI(KgclVocabulary.NAMESPACE + prefix + "_" + local);
    if (workspace.mentions(obo) || name.matches("[A-Z][A-Za-z0-9]*+:[A-Z]?[0-9]++")) {
      return obo;
    }
    throw new KgclFault(Prefixes.unknown(prefix, prefixes.keySet()));
  }

  /** A text as a literal. Without a language or datatype it takes those of the one it replaces. */
  Node literal(KgclWord text, @Nullable Node replaced) {
    if (!text.language().isEmpty()) {
      return NodeFactory.createLiteralLang(text.text(), text.language());
    }
    if (replaced != null && replaced.isLiteral() && text.datatype().isEmpty()) {
      return replaced.getLiteralLanguage().isEmpty()
          ? NodeFactory.createLiteralDT(text.text(), replaced.getLiteralDatatype())
          : NodeFactory.createLiteralLang(text.text(), replaced.getLiteralLanguage());
    }
    return text.datatype().isEmpty()
        ? NodeFactory.createLiteralString(text.text())
        : NodeFactory.createLiteralDT(
            text.text(), TypeMapper.getInstance().getSafeTypeByName(iri(text.datatype()).getURI()));
  }

  /** A term as a statement could name it. */
  String name(Node term) {
    if (!term.isURI()) {
      return NTriples.term(term);
    }
    String iri = term.getURI();
    if (iri.startsWith(KgclVocabulary.NAMESPACE)) {
      String local = iri.substring(KgclVocabulary.NAMESPACE.length());
      if (local.matches("[A-Z][A-Za-z0-9]*+_[0-9]++")) {
        return local.replace('_', ':');
      }
    }
    return prefixes.entrySet().stream()
        .filter(prefix -> iri.startsWith(prefix.getValue()))
        .max(Comparator.comparingInt(prefix -> prefix.getValue().length()))
        .map(prefix -> prefix.getKey() + ":" + iri.substring(prefix.getValue().length()))
        .orElse(NTriples.term(term));
  }

  /** The first few of some terms. */
  String list(List<Node> terms) {
    return terms.stream().limit(5).map(this::name).collect(Collectors.joining(", "))
        + (terms.size() > 5 ? ", ..." : "");
  }
}

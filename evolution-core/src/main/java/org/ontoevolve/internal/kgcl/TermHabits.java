package org.ontoevolve.internal.kgcl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.XSD;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** Makes new terms and texts look like most of those that the knowledge base's own files have. */
final class TermHabits {
  private static final Node ID = KgclVocabulary.inOwl("id");
  private static final Node NAMESPACE = KgclVocabulary.inOwl("hasOBONamespace");

  private final KgclWorkspace workspace;
  private final KgclNames kgclNames;
  private final TermOrigins origins;
  private final Map<Node, String> suffixes = new HashMap<>();
  private final Map<Node, List<Node>> peers = new HashMap<>();
  private final Map<List<Node>, Boolean> usual = new HashMap<>();

  TermHabits(KgclWorkspace workspace, KgclNames kgclNames, TermOrigins origins) {
    this.workspace = workspace;
    this.kgclNames = kgclNames;
    this.origins = origins;
  }

  /**
   * A text with the language or datatype that most values of a property have, unless it has one.
   */
  KgclWord styled(KgclWord text, Node property) {
    if (!text.language().isEmpty() || !text.datatype().isEmpty()) {
      return text;
    }
    String suffix = suffixes.computeIfAbsent(property, this::usualSuffix);
    return suffix.startsWith("@")
        ? new KgclWord(text.text(), true, suffix.substring(1), "")
        : new KgclWord(text.text(), true, "", suffix);
  }

  private String usualSuffix(Node property) {
    List<String> all =
        origins
            .ownQuadsUsing(property)
            .filter(quad -> quad.getPredicate().equals(property) && quad.getObject().isLiteral())
            .map(quad -> suffix(quad.getObject()))
            .toList();
    return commonest(all).filter(one -> isMostly(all, one::equals)).orElse("");
  }

  private static String suffix(Node literal) {
    if (!literal.getLiteralLanguage().isEmpty()) {
      return "@" + literal.getLiteralLanguage();
    }
    String datatype = literal.getLiteralDatatypeURI();
    return datatype.equals(XSD.NS + "string") ? "" : "<" + datatype + ">";
  }

  /** Gives a new term the oboInOwl:id and the namespace that most terms of its kind have. */
  void complete(Node term) {
    for (Node type : workspace.objects(term, BuiltInTerms.TYPE)) {
      if (lacksUsual(term, type, ID)) {
        String identifier = kgclNames.name(term).replaceAll("^<|>$", "");
        workspace.add(term, ID, NodeFactory.createLiteralString(identifier));
      }
      if (lacksUsual(term, type, NAMESPACE)) {
        inheritedNamespace(term, new HashSet<>())
            .or(() -> commonest(peers(type).stream().flatMap(p -> namespaces(p).stream()).toList()))
            .ifPresent(
                name -> workspace.add(term, NAMESPACE, NodeFactory.createLiteralString(name)));
      }
    }
  }

  private boolean lacksUsual(Node term, Node type, Node property) {
    return BuiltInTerms.isBuiltIn(type)
        && !workspace.has(term, property, Node.ANY)
        && workspace.has(Node.ANY, property, Node.ANY)
        && usual.computeIfAbsent(
            List.of(type, property),
            unused -> isMostly(peers(type), peer -> workspace.has(peer, property, Node.ANY)));
  }

  /** The labelled terms of a kind. One that is only declared belongs to another ontology. */
  private List<Node> peers(Node type) {
    return peers.computeIfAbsent(
        type,
        unused ->
            origins
                .ownQuadsUsing(type)
                .map(Quad::getSubject)
                .filter(peer -> workspace.has(peer, KgclVocabulary.LABEL, Node.ANY))
                .toList());
  }

  /** The namespace of the nearest ancestor that has one and is of this ontology. */
  private Optional<String> inheritedNamespace(Node term, Set<Node> seen) {
    return workspace.objects(term, BuiltInTerms.SUB_CLASS_OF).stream()
        .filter(parent -> parent.isURI() && origins.isOwn(parent) && seen.add(parent))
        .flatMap(
            parent ->
                namespaces(parent).stream()
                    .findFirst()
                    .or(() -> inheritedNamespace(parent, seen))
                    .stream())
        .findFirst();
  }

  private List<String> namespaces(Node term) {
    return workspace.objects(term, NAMESPACE).stream()
        .filter(Node::isLiteral)
        .map(Node::getLiteralLexicalForm)
        .toList();
  }

  static <T> boolean isMostly(List<T> all, Predicate<T> test) {
    return 2 * all.stream().filter(test).count() > all.size();
  }

  static Optional<String> commonest(List<String> all) {
    return all.stream()
        .collect(Collectors.groupingBy(one -> one, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }
}

package org.ontoevolve.internal.kgcl;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.idrange.IdentifierMinter;
import org.ontoevolve.internal.rdf.IriChecks;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.NameScope;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Prefixes;

/** What the names, labels and texts of a statement stand for. */
final class KgclNames {
  private static final String BUILT_IN_ANNOTATIONS =
      "label|comment|seeAlso|isDefinedBy|value|deprecated|imports|versionInfo|versionIRI"
          + "|priorVersion|backwardCompatibleWith|incompatibleWith";
  private static final Map<String, XSDDatatype> BARE_LITERALS =
      Map.of(
          "true|false", XSDDatatype.XSDboolean,
          "[+-]?[0-9]+", XSDDatatype.XSDinteger,
          "[+-]?[0-9]*\\.[0-9]+", XSDDatatype.XSDdecimal);

  private final KgclWorkspace workspace;
  private final Map<String, String> prefixes;

  private final TermOrigins origins;

  KgclNames(KgclWorkspace workspace, NameScope kb, TermOrigins origins) {
    this.workspace = workspace;
    this.origins = origins;
    this.prefixes = new TreeMap<>(Prefixes.of(kb));
    prefixes.putIfAbsent("oio", KgclVocabulary.IN_OWL);
    prefixes.put(IdentifierMinter.PREFIX, IdentifierMinter.PREFIX + ":");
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
          "the knowledge base has no term "
              + token.text()
              + (token.text().startsWith("<") ? "" : " (" + NTriples.term(term) + ")"));
    }
    return term;
  }

  /** A term to point at, which may also be an import's, or one that the change creates later. */
  Node reference(KgclWord token) {
    if (!token.quoted() && token.text().contains(":")) {
      Node term = iri(token.text());
      if (!workspace.mentions(term) && origins.admits(checked(term), token.text())) {
        return term;
      }
    }
    return term(token);
  }

  /** A term that a statement may annotate, or the word for the ontology itself. */
  Node annotated(KgclWord token) {
    if (!token.is("ontology")) {
      return ownTerm(token);
    }
    List<Node> headers = origins.ontologies();
    return headers.isEmpty() ? ownTerm(token) : only(headers, "is an ontology");
  }

  /** A property to annotate with. It may be new, unless it would be one of the file's own terms. */
  Node annotationProperty(KgclWord token) {
    Node property = termOrOutsideIri(token);
    boolean isLogical =
        BuiltInTerms.isBuiltIn(property)
            ? !property.getLocalName().matches(BUILT_IN_ANNOTATIONS)
            : !workspace.isAnnotationProperty(property)
                && (workspace.isClass(property)
                    || workspace.has(
                        property, BuiltInTerms.TYPE, BuiltInTerms.owl("ObjectProperty")));
    if (isLogical) {
      throw new KgclFault(
          name(property) + " is no annotation property; use 'create edge' or 'create axiom'");
    }
    if (workspace.needsDeclaration(property)) {
      origins.noteNewProperty(name(property));
    }
    return property;
  }

  /** The value of an annotation: a text, a number, a truth value, a term or any IRI. */
  Node value(KgclWord token) {
    return token.quoted()
        ? literal(token, null)
        : bareLiteral(token).orElseGet(() -> termOrOutsideIri(token));
  }

  Node termOrOutsideIri(KgclWord token) {
    if (!token.quoted() && token.text().contains(":")) {
      Node term = checked(iri(token.text()));
      if (workspace.mentions(term) || !origins.isOwn(term)) {
        return term;
      }
    }
    return reference(token);
  }

  /** The literal that a number, true or false spells. */
  static Optional<Node> bareLiteral(KgclWord token) {
    return BARE_LITERALS.entrySet().stream()
        .filter(form -> !token.quoted() && token.text().matches(form.getKey()))
        .findFirst()
        .map(form -> NodeFactory.createLiteralDT(token.text(), form.getValue()));
  }

  /** An xref or a source, which is a text even without quotes, unless it is in angle brackets. */
  Node xref(KgclWord token) {
    return !token.quoted() && token.text().matches("<.*>")
        ? checked(iri(token.text()))
        : literal(token, null);
  }

  private static Node checked(Node term) {
    String fault = IriChecks.fault(term.getURI());
    if (fault != null) {
      throw new KgclFault("bad IRI " + NTriples.term(term) + ": " + fault);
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
    if (token.quoted() || !token.text().contains(":")) {
      throw new KgclFault(
          "a new term needs its identifier, as in create class EX:0000001 'label', or AUTOID:1 for a minted one");
    }
    Node term = checked(iri(token.text()));
    if (workspace.isDeleted(term)) {
      throw new KgclFault(token.text() + " is deleted earlier in this change");
    }
    if (workspace.has(term, Node.ANY, Node.ANY) || BuiltInTerms.isBuiltIn(term)) {
      throw new KgclFault(token.text() + " exists already");
    }
    origins.noteCreated(term);
    return term;
  }

  Node subset(KgclWord token) {
    return category(token, "SubsetProperty", KgclVocabulary.IN_SUBSET, "subset");
  }

  Node synonymType(KgclWord token) {
    return category(token, "SynonymTypeProperty", AxiomAnnotator.SYNONYM_TYPE, "synonym type");
  }

  /** A subset or synonym type, which OBO names by the end of its IRI. */
  private Node category(KgclWord token, String parent, Node property, String what) {
    if (token.quoted() || token.text().contains(":")) {
      return reference(token);
    }
    List<Node> named =
        Stream.concat(
                workspace
                    .find(Node.ANY, BuiltInTerms.SUB_PROPERTY_OF, KgclVocabulary.inOwl(parent))
                    .stream()
                    .map(Triple::getSubject),
                workspace.find(Node.ANY, property, Node.ANY).stream().map(Triple::getObject))
            .distinct()
            .filter(
                one ->
                    one.isURI()
                        && (one.getURI().endsWith("#" + token.text())
                            || workspace.labelled(token).contains(one)))
            .toList();
    return only(named, "is a " + what + " named " + token);
  }

  /** A bare word, such as is_a or part_of. */
  private Node byShorthand(KgclWord word) {
    if (word.is("is_a") || word.is("subClassOf")) {
      return BuiltInTerms.SUB_CLASS_OF;
    }
    if (word.is("disjoint_from")) {
      return BuiltInTerms.owl("disjointWith");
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

  Node iri(String name) {
    if (name.startsWith("<") && name.endsWith(">")) {
      String iri = name.substring(1, name.length() - 1);
      if (!IriChecks.hasScheme(iri)) {
        throw new KgclFault("the IRI " + name + " is relative");
      }
      return NodeFactory.createURI(
          iri.replace(IdentifierMinter.NAMESPACE, IdentifierMinter.PREFIX + ":"));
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

  /** A name for a message, with the preferred label of a concept. */
  String shown(Node term) {
    return workspace.objects(term, SkosTerms.PREF_LABEL).stream()
        .filter(label -> workspace.knowsConcepts() && label.isLiteral())
        .min(
            Comparator.comparing((Node label) -> !ObsoletionHabits.isEnglish(label))
                .thenComparing(NodeOrder.INSTANCE))
        .map(label -> "%s (%s)".formatted(name(term), label.getLiteralLexicalForm()))
        .orElseGet(() -> name(term));
  }

  /** The first few of some terms. */
  String list(List<Node> terms) {
    return terms.stream().limit(5).map(this::shown).collect(Collectors.joining(", "))
        + (terms.size() > 5 ? ", ..." : "");
  }
}

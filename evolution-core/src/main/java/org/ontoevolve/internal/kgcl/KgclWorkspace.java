package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdf;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdfs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.view.EditedView;
import org.ontoevolve.internal.view.QuadView;

/** The written triples as the statements so far have left them, and the edits that lead there. */
final class KgclWorkspace {
  private static final List<Node> LABELS =
      List.of(KgclVocabulary.LABEL, SkosTerms.PREF_LABEL, SkosTerms.ALT_LABEL);

  private final Kb kb;
  private final EditedView view;
  private final Supplier<Node> blanks;
  private final boolean hasGraphs;
  private final boolean concepts;

  /** The one graph that is read and edited, or null for all. */
  private final @Nullable Node only;

  private final Map<Triple, RequestedEdit> edits = new LinkedHashMap<>();
  private final Set<Node> deletedTerms = new LinkedHashSet<>();
  private @Nullable Map<String, Set<Node>> everLabelled;
  private final Set<Node> trusted = new HashSet<>();
  private final boolean toldOfConcepts;
  private Consumer<RequestedEdit> listener = edit -> {};
  private boolean prefersDrop;
  private final RetirementNotes retirements = new RetirementNotes();

  KgclWorkspace(
      Kb kb,
      List<RequestedEdit> earlier,
      boolean separate,
      boolean concepts,
      Supplier<Node> blanks) {
    this.kb = kb;
    this.view = new EditedView(kb, QuadView.written(kb), earlier);
    this.blanks = blanks;
    this.toldOfConcepts = concepts;
    this.hasGraphs = kb.quads().graphNames().size() > 1;
    this.only = separate ? Quad.defaultGraphIRI : null;
    this.concepts =
        concepts
            && Stream.of(
                    SkosTerms.CONCEPT,
                    SkosTerms.CONCEPT_SCHEME,
                    SkosTerms.PREF_LABEL,
                    SkosTerms.BROADER,
                    SkosTerms.NARROWER,
                    SkosTerms.RELATED,
                    SkosTerms.TOP_CONCEPT_OF,
                    SkosTerms.HAS_TOP_CONCEPT)
                .anyMatch(view::mentions);
  }

  /** Whether the knowledge base uses SKOS, and its profile gives that a meaning. */
  boolean knowsConcepts() {
    return concepts;
  }

  /** Whether a property is new. No thesaurus declares those of SKOS. */
  boolean needsDeclaration(Node property) {
    return !BuiltInTerms.isBuiltIn(property)
        && !mentions(property)
        && !(concepts && property.getURI().startsWith(SkosTerms.NAMESPACE));
  }

  private Iter<Quad> quads(QuadView source, Node subject, Node predicate, Node object) {
    return Iter.iter(source.find(subject, predicate, object))
        .filter(quad -> only == null || quad.getGraph().equals(only));
  }

  List<Triple> find(Node subject, Node predicate, Node object) {
    return quads(view, subject, predicate, object).map(Quad::asTriple).distinct().toList();
  }

  List<Node> objects(Node subject, Node predicate) {
    return find(subject, predicate, Node.ANY).stream().map(Triple::getObject).toList();
  }

  boolean has(Node subject, Node predicate, Node object) {
    return quads(view, subject, predicate, object).hasNext();
  }

  boolean has(Triple triple) {
    return has(triple.getSubject(), triple.getPredicate(), triple.getObject());
  }

  boolean mentions(Node term) {
    return view.mentions(term) || trusted.contains(term);
  }

  /** The terms that count as mentioned because a statement says so. */
  Set<Node> trusted() {
    return trusted;
  }

  /** Whether the profile or the change asks for concepts to be treated as in a thesaurus. */
  boolean isToldOfConcepts() {
    return toldOfConcepts;
  }

  /** Has each later edit of a triple reported. */
  void listen(Consumer<RequestedEdit> next) {
    listener = next;
  }

  /** Whether the knowledge base writes the triple before any edit. */
  boolean isOriginal(Triple triple) {
    return quads(
            QuadView.written(kb), triple.getSubject(), triple.getPredicate(), triple.getObject())
        .hasNext();
  }

  boolean isClass(Node term) {
    return wasDeclared(FactRelation.CLASS, term)
        || hasType(term, owl("Class"), rdfs("Class"))
        || isUsedAsClass(term);
  }

  /** A file need not declare a class that it mentions only in OWL axioms. */
  private boolean isUsedAsClass(Node term) {
    return Stream.of(owl("disjointWith"), owl("equivalentClass"))
            .anyMatch(axiom -> has(term, axiom, Node.ANY) || has(Node.ANY, axiom, term))
        || has(term, BuiltInTerms.SUB_CLASS_OF, Node.ANY)
        || has(Node.ANY, OwlTerms.SOME_VALUES_FROM, term);
  }

  boolean isProperty(Node term) {
    return wasDeclared(FactRelation.PROPERTY, term)
        || (kb.roles().carriesLinks()
            && !BuiltInTerms.isBuiltIn(term)
            && has(Node.ANY, term, Node.ANY))
        || isAnnotationProperty(term)
        || hasType(term, owl("ObjectProperty"), owl("DatatypeProperty"), rdf("Property"));
  }

  boolean isAnnotationProperty(Node term) {
    return hasType(term, owl("AnnotationProperty"));
  }

  private boolean wasDeclared(FactRelation declaration, Node term) {
    return kb.contains(kb.table().find(declaration, kb.terms().find(term), 0, 0));
  }

  private boolean hasType(Node term, Node... types) {
    return Arrays.stream(types).anyMatch(type -> has(term, BuiltInTerms.TYPE, type));
  }

  /**
   * The named terms that have a label, or else that alternative label. Concepts in use go first.
   */
  List<Node> labelled(KgclWord label) {
    if (everLabelled == null) {
      everLabelled = new HashMap<>();
      labels().forEach(it -> find(Node.ANY, it, Node.ANY).forEach(this::noteLabel));
    }
    Set<Node> candidates = everLabelled.getOrDefault(label.text(), Set.of());
    List<Node> named = having(candidates, label, LABELS.subList(0, concepts ? 2 : 1));
    if (!concepts) {
      return named;
    }
    List<Node> all = named.isEmpty() ? having(candidates, label, LABELS) : named;
    List<Node> live = all.stream().filter(term -> !isDeprecatedConcept(term)).toList();
    return live.isEmpty() ? all : live;
  }

  private List<Node> having(Set<Node> terms, KgclWord label, List<Node> properties) {
    return terms.stream()
        .filter(Node::isURI)
        .filter(
            term ->
                properties.stream()
                    .flatMap(it -> objects(term, it).stream())
                    .anyMatch(label::spells))
        .sorted(NodeOrder.INSTANCE)
        .toList();
  }

  boolean isDeprecatedConcept(Node term) {
    return find(term, Node.ANY, Node.ANY).stream().anyMatch(SkosTerms::marksDeprecated);
  }

  private Stream<Node> labels() {
    return LABELS.stream().limit(concepts ? LABELS.size() : 1);
  }

  private void noteLabel(Triple triple) {
    if (everLabelled != null
        && labels().anyMatch(triple.getPredicate()::equals)
        && triple.getObject().isLiteral()) {
      everLabelled
          .computeIfAbsent(triple.getObject().getLiteralLexicalForm(), text -> new HashSet<>(2))
          .add(triple.getSubject());
    }
  }

  Node newBlank() {
    return Stream.generate(blanks).filter(blank -> !mentions(blank)).findFirst().orElseThrow();
  }

  void add(Node subject, Node predicate, Node object) {
    add(Triple.create(subject, predicate, object), null);
  }

  /** Adds a triple to the graph that holds another, or else to that of its subject. */
  void add(Triple triple, @Nullable Triple beside) {
    if (has(triple)) {
      return;
    }
    Node graph = only;
    if (hasGraphs && beside != null && has(beside)) {
      graph =
          quads(view, beside.getSubject(), beside.getPredicate(), beside.getObject())
              .next()
              .getGraph();
    }
    record(triple, new RequestedEdit.Add(triple, graph));
    noteLabel(triple);
  }

  /** Adds a triple to the knowledge base's own files, even if an import has it. */
  void addOwn(Triple triple) {
    if (quads(view, triple.getSubject(), triple.getPredicate(), triple.getObject())
        .allMatch(quad -> ImportGraphs.isImport(quad.getGraph()))) {
      record(triple, new RequestedEdit.Add(triple, only));
    }
  }

  void delete(Triple triple) {
    if (has(triple)) {
      record(triple, new RequestedEdit.Delete(triple, only));
    }
  }

  /** Two edits of one triple are opposites, and leave it as it was. */
  private void record(Triple triple, RequestedEdit edit) {
    view.apply(edit);
    listener.accept(edit);
    if (edits.remove(triple) == null) {
      edits.put(triple, edit);
    }
  }

  void deleteTerm(Node term) {
    if (kb.quads().mentions(term)) {
      deletedTerms.add(term);
      view.apply(new RequestedEdit.DeleteTerm(term));
    }
  }

  boolean isDeleted(Node term) {
    return deletedTerms.contains(term);
  }

  /** Notes that an edge is gone, and that what it implied is meant to go too. */
  void preferDrop() {
    prefersDrop = true;
  }

  boolean prefersDrop() {
    return prefersDrop;
  }

  RetirementNotes retirements() {
    return retirements;
  }

  List<RequestedEdit> edits() {
    List<RequestedEdit> all = new ArrayList<>(edits.values());
    deletedTerms.forEach(term -> all.add(new RequestedEdit.DeleteTerm(term)));
    all.addAll(retirements.edits(edits, deletedTerms));
    return List.copyOf(all);
  }
}

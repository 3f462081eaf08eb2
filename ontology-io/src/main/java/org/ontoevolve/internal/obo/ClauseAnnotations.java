package org.ontoevolve.internal.obo;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.obolibrary.oboformat.model.Clause;
import org.obolibrary.oboformat.model.QualifierValue;
import org.obolibrary.oboformat.model.Xref;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Turns the annotations of axioms into the xrefs and qualifiers of clauses. */
final class ClauseAnnotations {
  private static final Set<Node> FRAME =
      Set.of(OboVocabulary.SOURCE, OboVocabulary.PROPERTY, OboVocabulary.TARGET);
  private static final Pattern QUALIFIER = Pattern.compile("[^\\s=,{}\"!\\\\]+");

  private final RowCoverage coverage;
  private final OboIds ids;
  private final OboExpressions expressions;
  private final AnnotationFinder finder;

  /** The subjects of annotated triples. Most rows have another, and need no search. */
  private final BitSet sources = new BitSet();

  ClauseAnnotations(
      RowCoverage coverage, OboIds ids, OboExpressions expressions, TripleLookup triples) {
    this.coverage = coverage;
    this.ids = ids;
    this.expressions = expressions;
    this.finder = new AnnotationFinder(triples);
    Document document = coverage.document;
    int source = coverage.id(OboVocabulary.SOURCE);
    IntStream.range(0, document.size())
        .filter(row -> document.predicate(row) == source)
        .map(document::object)
        .forEach(sources::set);
  }

  /**
   * Holds a row, and returns its clause: once for each axiom that annotates it, or else once. An
   * axiom with an annotation that no clause can say is left whole, and so is a class expression in
   * it.
   */
  List<Clause> clauses(int row, Supplier<Clause> bare) {
    List<Clause> clauses = new ArrayList<>(1);
    IntList said = new IntArrayList(0);
    int[] axioms = axioms(row);
    for (int axiom : axioms) {
      Clause clause = bare.get();
      IntList nodes = IntArrayList.of(axiom);
      if (notes(axiom).allMatch(note -> add(clause, note, nodes))) {
        clauses.add(clause);
        said.addAll(nodes);
      }
    }
    if (clauses.size() < axioms.length
        && (coverage.object(row).isBlank()
            || coverage.node(coverage.document.subject(row)).isBlank())) {
      return List.of();
    }
    coverage.hold(row);
    for (int node : said.toIntArray()) {
      coverage.holdAll(node);
      // An axiom may name copies of its triple's expressions.
      for (Node end : List.of(OboVocabulary.SOURCE, OboVocabulary.TARGET)) {
        Node named = coverage.node(coverage.value(node, end));
        if (named.isBlank() && !finder.isAnnotationNode(named)) {
          expressions.hold(named);
        }
      }
    }
    return clauses.isEmpty() ? List.of(bare.get()) : clauses;
  }

  /** The nodes that annotate a row. */
  private int[] axioms(int row) {
    int subject = coverage.document.subject(row);
    if (!sources.get(subject)
        && !(coverage.node(subject).isBlank()
            && coverage.value(subject, OboVocabulary.INTERSECTION) != TermDictionary.NONE)) {
      return new int[0];
    }
    return finder.nodesOn(coverage.document.quad(row).asTriple()).stream()
        .filter(Node::isBlank)
        .mapToInt(coverage::id)
        .toArray();
  }

  /** The rows of an axiom's node, without the four that tie it to its triple. */
  private IntStream notes(int axiom) {
    return coverage
        .rows(axiom)
        .filter(
            row -> {
              Node predicate = coverage.predicate(row);
              return predicate.equals(OboVocabulary.TYPE)
                  ? !coverage.object(row).equals(OboVocabulary.AXIOM)
                      && !coverage.object(row).equals(OboVocabulary.ANNOTATION)
                  : !FRAME.contains(predicate)
                      || coverage.value(axiom, predicate) != coverage.document.object(row);
            });
  }

  /** Puts an annotation on a clause if it can, and collects the nodes that describe its xrefs. */
  private boolean add(Clause clause, int note, IntList nodes) {
    Node property = coverage.predicate(note);
    Node value = coverage.object(note);
    String tag = clause.getTag();
    if (property.equals(OboVocabulary.XREF)
        && ClauseWriter.hasXrefList(tag)
        && ClauseWriter.isText(value)
        && ClauseWriter.isTrimmed(value.getLiteralLexicalForm())) {
      return addXref(clause, note, nodes);
    }
    if (axioms(note).length > 0) {
      return false;
    }
    if (property.equals(OboVocabulary.SYNONYM_TYPE)
        && tag.equals("synonym")
        && clause.getValues().size() == 2
        && ids.id(value) != null) {
      clause.addValue(ids.id(value));
      return true;
    }
    if (!ClauseWriter.isText(value)) {
      return false;
    }
    String text = value.getLiteralLexicalForm();
    if (property.equals(OboVocabulary.LABEL)
        && clause.getValue() instanceof Xref xref
        && xref.getAnnotation() == null) {
      xref.setAnnotation(text);
    } else if (property.equals(OboVocabulary.REVERSIBLE)
        && tag.equals("holds_over_chain")
        && text.equals("true")) {
      clause.setTag("equivalent_to_chain");
    } else {
      String qualifier = qualifier(property);
      if (qualifier == null) {
        return false;
      }
      clause.addQualifierValue(new QualifierValue(qualifier, text));
    }
    return true;
  }

  /** Lists an xref once for each of its descriptions, or else once. */
  private boolean addXref(Clause clause, int note, IntList nodes) {
    String id = coverage.object(note).getLiteralLexicalForm();
    int[] annotations = axioms(note);
    int[] descriptions = IntStream.of(annotations).flatMap(this::notes).toArray();
    for (int row : descriptions) {
      if (!coverage.predicate(row).equals(OboVocabulary.LABEL)
          || !ClauseWriter.isText(coverage.object(row))) {
        return false;
      }
      Xref xref = new Xref(id);
      xref.setAnnotation(coverage.object(row).getLiteralLexicalForm());
      clause.addXref(xref);
    }
    if (descriptions.length == 0) {
      clause.addXref(new Xref(id));
    }
    nodes.addAll(IntList.of(annotations));
    return true;
  }

  private @Nullable String qualifier(Node property) {
    return Stream.of(TagVocabulary.tag(property), ids.id(property), property.getURI())
        .filter(
            name ->
                name != null
                    && !ClauseMapping.SHAPING.contains(name)
                    && QUALIFIER.matcher(name).matches()
                    && ClauseMapping.property(ids, name).equals(property))
        .findFirst()
        .orElse(null);
  }
}

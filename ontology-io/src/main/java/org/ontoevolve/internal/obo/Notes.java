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
import org.ontoevolve.internal.rdf.Terms;

/** Turns the annotations of axioms into the xrefs and qualifiers of clauses. */
final class Notes {
  private static final Set<Node> FRAME = Set.of(Owl.SOURCE, Owl.PROPERTY, Owl.TARGET);
  private static final Pattern QUALIFIER = Pattern.compile("[^\\s=,{}\"!\\\\]+");

  private final Ledger ledger;
  private final Ids ids;
  private final Expressions expressions;
  private final AnnotationFinder finder;

  /** The subjects of annotated triples. Most rows have another, and need no search. */
  private final BitSet sources = new BitSet();

  Notes(Ledger ledger, Ids ids, Expressions expressions, TripleLookup triples) {
    this.ledger = ledger;
    this.ids = ids;
    this.expressions = expressions;
    this.finder = new AnnotationFinder(triples);
    Document document = ledger.document;
    int source = ledger.id(Owl.SOURCE);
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
        && (ledger.object(row).isBlank() || ledger.node(ledger.document.subject(row)).isBlank())) {
      return List.of();
    }
    ledger.hold(row);
    for (int node : said.toIntArray()) {
      ledger.holdAll(node);
      // An axiom may name copies of its triple's expressions.
      for (Node end : List.of(Owl.SOURCE, Owl.TARGET)) {
        Node named = ledger.node(ledger.value(node, end));
        if (named.isBlank() && !finder.isAnnotationNode(named)) {
          expressions.hold(named);
        }
      }
    }
    return clauses.isEmpty() ? List.of(bare.get()) : clauses;
  }

  /** The nodes that annotate a row. */
  private int[] axioms(int row) {
    int subject = ledger.document.subject(row);
    if (!sources.get(subject)
        && !(ledger.node(subject).isBlank()
            && ledger.value(subject, Owl.INTERSECTION) != Terms.NONE)) {
      return new int[0];
    }
    return finder.nodesOn(ledger.document.quad(row).asTriple()).stream()
        .filter(Node::isBlank)
        .mapToInt(ledger::id)
        .toArray();
  }

  /** The rows of an axiom's node, without the four that tie it to its triple. */
  private IntStream notes(int axiom) {
    return ledger
        .rows(axiom)
        .filter(
            row -> {
              Node predicate = ledger.predicate(row);
              return predicate.equals(Owl.TYPE)
                  ? !ledger.object(row).equals(Owl.AXIOM)
                      && !ledger.object(row).equals(Owl.ANNOTATION)
                  : !FRAME.contains(predicate)
                      || ledger.value(axiom, predicate) != ledger.document.object(row);
            });
  }

  /** Puts an annotation on a clause if it can, and collects the nodes that describe its xrefs. */
  private boolean add(Clause clause, int note, IntList nodes) {
    Node property = ledger.predicate(note);
    Node value = ledger.object(note);
    String tag = clause.getTag();
    if (property.equals(Owl.XREF)
        && Lines.hasXrefList(tag)
        && Lines.isText(value)
        && Lines.isTrimmed(value.getLiteralLexicalForm())) {
      return addXref(clause, note, nodes);
    }
    if (axioms(note).length > 0) {
      return false;
    }
    if (property.equals(Owl.SYNONYM_TYPE)
        && tag.equals("synonym")
        && clause.getValues().size() == 2
        && ids.id(value) != null) {
      clause.addValue(ids.id(value));
      return true;
    }
    if (!Lines.isText(value)) {
      return false;
    }
    String text = value.getLiteralLexicalForm();
    if (property.equals(Owl.LABEL)
        && clause.getValue() instanceof Xref xref
        && xref.getAnnotation() == null) {
      xref.setAnnotation(text);
    } else if (property.equals(Owl.REVERSIBLE)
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
    String id = ledger.object(note).getLiteralLexicalForm();
    int[] annotations = axioms(note);
    int[] descriptions = IntStream.of(annotations).flatMap(this::notes).toArray();
    for (int row : descriptions) {
      if (!ledger.predicate(row).equals(Owl.LABEL) || !Lines.isText(ledger.object(row))) {
        return false;
      }
      Xref xref = new Xref(id);
      xref.setAnnotation(ledger.object(row).getLiteralLexicalForm());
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

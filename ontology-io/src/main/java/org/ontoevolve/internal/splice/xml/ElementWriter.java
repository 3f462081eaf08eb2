package org.ontoevolve.internal.splice.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.util.XMLChar;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.splice.CannotSplice;

/**
 * Writes new elements in a file's manner. Each method takes the line break and indentation that
 * stand before the element, and leaves them out of its result.
 */
final class ElementWriter {
  private static final int MAX_DEPTH = 60;
  private static final String STRING = "http://www.w3.org/2001/XMLSchema#string";
  private static final String DESCRIPTION = RDF.uri + "Description";
  private static final List<Node> LEADING =
      List.of(
          RDF.Nodes.type,
          OWL2.annotatedSource.asNode(),
          OWL2.annotatedProperty.asNode(),
          OWL2.annotatedTarget.asNode(),
          OWL2.onProperty.asNode());

  private final XmlHabits habits;
  private final PendingTriples pending;

  private int depth;

  ElementWriter(XmlHabits habits, PendingTriples pending) {
    this.habits = habits;
    this.pending = pending;
  }

  /** The triple whose type would best name an element. */
  Optional<Triple> mainType(List<Triple> triples) {
    return triples.stream()
        .filter(
            triple ->
                triple.getPredicate().equals(RDF.Nodes.type) && StartTag.isName(triple.getObject()))
        .max(
            Comparator.comparingInt(
                    (Triple triple) -> habits.elementsNamed(triple.getObject().getURI()))
                .thenComparing(triple -> SectionHeadings.rank(triple.getObject().getURI())));
  }

  /** An element with all that is pending about a subject. */
  String node(Node subject, boolean labelled, XmlScope scope, String lineBreak, boolean mayUseId) {
    pending.place(subject);
    List<Triple> triples = pending.take(subject);
    Optional<Triple> type =
        mainType(triples).filter(triple -> habits.namesElementsBy(triple.getObject().getURI()));
    type.ifPresent(triples::remove);
    StartTag tag =
        new StartTag(
            type.map(triple -> triple.getObject().getURI()).orElse(DESCRIPTION), scope, habits);
    if (subject.isURI()) {
      String local = XmlOutline.localName(subject.getURI());
      if (mayUseId
          && habits.usesIds()
          && XMLChar.isValidNCName(local)
          && scope.resolve("#" + local).equals(subject.getURI())) {
        tag.text(RDF.uri + "ID", local);
      } else {
        tag.iri("about", subject.getURI());
      }
    } else if (labelled) {
      tag.text(RDF.uri + "nodeID", pending.label(subject));
    }
    List<Triple> ordered = new ArrayList<>();
    Set<Node> attributes = new HashSet<>();
    for (Triple triple : triples) {
      if (suitsAttribute(triple, scope) && attributes.add(triple.getPredicate())) {
        tag.text(triple.getPredicate().getURI(), triple.getObject().getLiteralLexicalForm());
      } else {
        ordered.add(position(ordered, triple), triple);
      }
    }
    String inner = deeper(lineBreak);
    StringBuilder content = new StringBuilder();
    ordered.forEach(triple -> content.append(inner).append(property(triple, tag.scope(), inner)));
    return ordered.isEmpty() ? tag.empty() : tag.around(content + lineBreak);
  }

  String deeper(String lineBreak) {
    return lineBreak.isEmpty() ? "" : lineBreak + habits.indent();
  }

  boolean suitsAttribute(Triple triple, XmlScope scope) {
    return habits.isAttribute(triple.getPredicate().getURI()) && isPlain(triple.getObject(), scope);
  }

  /** Whether a value can be written with neither datatype nor language. */
  static boolean isPlain(Node value, XmlScope scope) {
    return value.isLiteral()
        && value.getLiteralLanguage().equalsIgnoreCase(scope.language())
        && (!scope.language().isEmpty() || value.getLiteralDatatypeURI().equals(STRING));
  }

  /** Where a triple belongs among others: with its predicate, or as the file orders predicates. */
  int position(List<Triple> siblings, Triple triple) {
    Node predicate = triple.getPredicate();
    String key = PendingTriples.sortKey(triple.getObject());
    int afterLast = -1;
    int beforeGreater = -1;
    boolean sorted = true;
    String previous = "";
    for (int index = 0; index < siblings.size(); index++) {
      if (siblings.get(index).getPredicate().equals(predicate)) {
        String other = PendingTriples.sortKey(siblings.get(index).getObject());
        sorted &= previous.compareTo(other) <= 0;
        beforeGreater = beforeGreater < 0 && other.compareTo(key) > 0 ? index : beforeGreater;
        previous = other;
        afterLast = index + 1;
      }
    }
    if (afterLast >= 0) {
      return sorted && beforeGreater >= 0 ? beforeGreater : afterLast;
    }
    int best = 0;
    int lead = 0;
    for (int index = 0; index < siblings.size(); index++) {
      lead += precedence(siblings.get(index), triple);
      if (lead >= 0) {
        best = index + 1;
        lead = 0;
      }
    }
    return best;
  }

  /** The file's order weighs more than the usual one, which has axioms before annotations. */
  private int precedence(Triple one, Triple other) {
    int habit = habits.precedence(one.getPredicate(), other.getPredicate());
    return habit != 0 ? 8 * habit : Integer.signum(rank(other) - rank(one));
  }

  private static int rank(Triple triple) {
    int leading = LEADING.indexOf(triple.getPredicate());
    return leading >= 0 ? leading : LEADING.size() + (triple.getObject().isLiteral() ? 1 : 0);
  }

  String property(Triple triple, XmlScope scope, String lineBreak) {
    if (!StartTag.isName(triple.getPredicate())) {
      throw new CannotSplice("<" + triple.getPredicate().getURI() + "> cannot be an element name");
    }
    String predicate = triple.getPredicate().getURI();
    StartTag tag = new StartTag(predicate, scope, habits);
    Node object = triple.getObject();
    String inner = deeper(lineBreak);
    if (object.isLiteral()) {
      return literal(tag, predicate, object);
    } else if (object.isURI()) {
      String name = habits.referenceElement(predicate, false);
      return name.equals(DESCRIPTION) || hasType(object, name)
          ? tag.around(inner + reference(name, object, tag.scope()) + lineBreak)
          : tag.iri("resource", object.getURI()).empty();
    } else if (!pending.canNest(object) || depth > MAX_DEPTH) {
      return tag.text(RDF.uri + "nodeID", pending.label(object)).empty();
    }
    depth++;
    StringBuilder content = new StringBuilder();
    Optional<List<Node>> cells = pending.cells(object);
    if (cells.isPresent()) {
      tag.text(RDF.uri + "parseType", "Collection");
      for (Node cell : cells.get()) {
        pending.take(cell);
        content.append(inner).append(member(predicate, pending.member(cell), tag.scope(), inner));
      }
    } else {
      content.append(inner).append(node(object, false, tag.scope(), inner, false));
    }
    depth--;
    return tag.around(content + lineBreak);
  }

  /** A member of a collection. */
  String member(String predicate, Node member, XmlScope scope, String lineBreak) {
    if (member.isURI()) {
      String name = habits.referenceElement(predicate, true);
      return reference(hasType(member, name) ? name : DESCRIPTION, member, scope);
    }
    return pending.canNest(member)
        ? node(member, false, scope, lineBreak, false)
        : new StartTag(DESCRIPTION, scope, habits)
            .text(RDF.uri + "nodeID", pending.label(member))
            .empty();
  }

  boolean hasType(Node term, String type) {
    return pending
        .after()
        .about(term)
        .contains(Triple.create(term, RDF.Nodes.type, NodeFactory.createURI(type)));
  }

  private String reference(String name, Node term, XmlScope scope) {
    return new StartTag(name, scope, habits).iri("about", term.getURI()).empty();
  }

  private String literal(StartTag tag, String predicate, Node value) {
    if (value.getLiteralBaseDirection() != null) {
      throw new CannotSplice("RDF/XML cannot hold the direction of a text");
    }
    String datatype = value.getLiteralDatatypeURI();
    boolean typed =
        value.getLiteralLanguage().isEmpty()
            && (!datatype.equals(STRING) || habits.typesStrings(predicate));
    if (typed) {
      tag.iri("datatype", datatype);
    } else if (!isPlain(value, tag.scope())) {
      tag.language(value.getLiteralLanguage());
    }
    return tag.around(habits.escapeText(value.getLiteralLexicalForm()));
  }
}

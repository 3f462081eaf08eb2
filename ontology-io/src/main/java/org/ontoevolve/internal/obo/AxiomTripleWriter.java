package org.ontoevolve.internal.obo;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.jspecify.annotations.Nullable;

/** Writes OWL's constructs as triples. */
final class AxiomTripleWriter {
  /** An annotation of an axiom, perhaps with a description of its own. */
  record Note(Node property, Node value, @Nullable String description) {
    Note(Node property, Node value) {
      this(property, value, null);
    }
  }

  private final Node ontology;
  private final Set<Node> tagProperties = new HashSet<>();
  private final StreamRDF sink;
  private final Supplier<Node> blanks;
  private final Set<Node> annotationProperties = new HashSet<>();

  AxiomTripleWriter(Node ontology, StreamRDF sink, Supplier<Node> blanks) {
    this.ontology = ontology;
    this.sink = sink;
    this.blanks = blanks;
  }

  void add(Node subject, Node predicate, Node object) {
    sink.triple(Triple.create(subject, predicate, object));
  }

  void add(Node subject, Node predicate, Node object, List<Note> notes) {
    add(subject, predicate, object);
    reify(
        subject.equals(ontology) ? OboVocabulary.ANNOTATION : OboVocabulary.AXIOM,
        Triple.create(subject, predicate, object),
        notes);
  }

  /** Notes that a tag stands for a property, which then gets its standard label. */
  void useAsTag(Node property) {
    annotationProperties.add(property);
    tagProperties.add(property);
  }

  /** Adds the annotation that a tag or a qualifier stands for. */
  void annotate(Node subject, Node predicate, Node object, List<Note> notes) {
    useAsTag(predicate);
    add(subject, predicate, object, notes);
  }

  /** Adds a triple whose predicate is to be declared as an annotation property. */
  void addValue(Node subject, Node predicate, Node object, List<Note> notes) {
    annotationProperties.add(predicate);
    add(subject, predicate, object, notes);
  }

  private void reify(Node type, Triple triple, List<Note> notes) {
    if (notes.isEmpty()) {
      return;
    }
    Node axiom = blank(type);
    add(axiom, OboVocabulary.SOURCE, triple.getSubject());
    add(axiom, OboVocabulary.PROPERTY, triple.getPredicate());
    add(axiom, OboVocabulary.TARGET, triple.getObject());
    for (Note note : notes) {
      annotate(axiom, note.property(), note.value(), List.of());
      if (note.description() != null) {
        reify(
            OboVocabulary.ANNOTATION,
            Triple.create(axiom, note.property(), note.value()),
            List.of(new Note(OboVocabulary.LABEL, OboVocabulary.text(note.description()))));
      }
    }
  }

  Node blank(Node type) {
    Node node = blanks.get();
    add(node, OboVocabulary.TYPE, type);
    return node;
  }

  Node list(List<Node> members) {
    Node rest = OboVocabulary.NIL;
    for (int at = members.size() - 1; at >= 0; at--) {
      Node cell = blanks.get();
      add(cell, OboVocabulary.FIRST, members.get(at));
      add(cell, OboVocabulary.REST, rest);
      rest = cell;
    }
    return rest;
  }

  /** An intersection or a union. */
  Node combination(Node operator, List<Node> members) {
    Node node = blank(OboVocabulary.CLASS);
    add(node, operator, list(members));
    return node;
  }

  Node restriction(Node property, Node quantifier, Node filler) {
    Node node = blank(OboVocabulary.RESTRICTION);
    add(node, OboVocabulary.ON_PROPERTY, property);
    add(node, quantifier, filler);
    return node;
  }

  Node cardinality(Node property, Node bound, BigInteger count, Node filler) {
    Node node = restriction(property, OboVocabulary.ON_CLASS, filler);
    add(
        node,
        bound,
        OboVocabulary.typed(count.toString(), OboVocabulary.XSD + "nonNegativeInteger"));
    return node;
  }

  Node complement(Node operand) {
    Node node = blank(OboVocabulary.CLASS);
    add(node, OboVocabulary.COMPLEMENT, operand);
    return node;
  }

  /** Declares the annotation properties in use, but for those that have a stanza. */
  void declareProperties(Set<Node> typedefs) {
    for (Node property : annotationProperties) {
      if (!OboVocabulary.isBuiltIn(property) && !typedefs.contains(property)) {
        add(property, OboVocabulary.TYPE, OboVocabulary.ANNOTATION_PROPERTY);
      }
    }
    for (Node property : tagProperties) {
      String label = TagVocabulary.label(property);
      if (label != null) {
        add(property, OboVocabulary.LABEL, OboVocabulary.text(label));
      }
    }
  }
}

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
final class Axioms {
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

  Axioms(Node ontology, StreamRDF sink, Supplier<Node> blanks) {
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
        subject.equals(ontology) ? Owl.ANNOTATION : Owl.AXIOM,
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
    add(axiom, Owl.SOURCE, triple.getSubject());
    add(axiom, Owl.PROPERTY, triple.getPredicate());
    add(axiom, Owl.TARGET, triple.getObject());
    for (Note note : notes) {
      annotate(axiom, note.property(), note.value(), List.of());
      if (note.description() != null) {
        reify(
            Owl.ANNOTATION,
            Triple.create(axiom, note.property(), note.value()),
            List.of(new Note(Owl.LABEL, Owl.text(note.description()))));
      }
    }
  }

  Node blank(Node type) {
    Node node = blanks.get();
    add(node, Owl.TYPE, type);
    return node;
  }

  Node list(List<Node> members) {
    Node rest = Owl.NIL;
    for (int at = members.size() - 1; at >= 0; at--) {
      Node cell = blanks.get();
      add(cell, Owl.FIRST, members.get(at));
      add(cell, Owl.REST, rest);
      rest = cell;
    }
    return rest;
  }

  /** An intersection or a union. */
  Node combination(Node operator, List<Node> members) {
    Node node = blank(Owl.CLASS);
    add(node, operator, list(members));
    return node;
  }

  Node restriction(Node property, Node quantifier, Node filler) {
    Node node = blank(Owl.RESTRICTION);
    add(node, Owl.ON_PROPERTY, property);
    add(node, quantifier, filler);
    return node;
  }

  Node cardinality(Node property, Node bound, BigInteger count, Node filler) {
    Node node = restriction(property, Owl.ON_CLASS, filler);
    add(node, bound, Owl.typed(count.toString(), Owl.XSD + "nonNegativeInteger"));
    return node;
  }

  Node complement(Node operand) {
    Node node = blank(Owl.CLASS);
    add(node, Owl.COMPLEMENT, operand);
    return node;
  }

  /** Declares the annotation properties in use, but for those that have a stanza. */
  void declareProperties(Set<Node> typedefs) {
    for (Node property : annotationProperties) {
      if (!Owl.isBuiltIn(property) && !typedefs.contains(property)) {
        add(property, Owl.TYPE, Owl.ANNOTATION_PROPERTY);
      }
    }
    for (Node property : tagProperties) {
      String label = TagVocabulary.label(property);
      if (label != null) {
        add(property, Owl.LABEL, Owl.text(label));
      }
    }
  }
}

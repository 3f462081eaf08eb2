package org.ontoevolve.internal.opinion;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ded.SourceGraph;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Document;

/** Finds the opinions and the plain assertions of a document. */
final class AnnotationReader {
  private static final Set<Node> INDIVIDUAL_TYPES =
      Set.of(
          BuiltInTerms.THING,
          BuiltInTerms.owl("NamedIndividual"),
          BuiltInTerms.owl("Nothing"),
          BuiltInTerms.rdfs("Resource"));

  private final Document document;
  private final SourceGraph graph;
  private final AnnotationLines places;
  private final Map<Node, Optional<OpinionDegree>> degrees = new HashMap<>();
  private final Set<Node> annotationProperties = new HashSet<>();
  private final List<StatedOpinion> annotations = new ArrayList<>();
  private final List<Triple> assertions = new ArrayList<>();

  /** How many rows mention each term as their subject or object. */
  private final int[] mentions;

  AnnotationReader(Document document, AnnotationLines places) {
    this.document = document;
    this.graph = new SourceGraph(document);
    this.places = places;
    this.mentions = new int[document.terms().size()];
    int annotation = document.terms().find(BuiltInTerms.owl("AnnotationProperty"));
    for (int row = 0; row < document.size(); row++) {
      mentions[document.subject(row)]++;
      mentions[document.object(row)]++;
      if (document.object(row) == annotation) {
        annotationProperties.add(document.terms().node(document.subject(row)));
      }
    }
    for (int row = 0; row < document.size(); row = document.endRow(document.subject(row))) {
      read(graph.about(document.terms().node(document.subject(row))));
    }
  }

  List<StatedOpinion> annotations() {
    return annotations;
  }

  /** The triples that say something of individuals. */
  List<Triple> assertions() {
    return assertions;
  }

  private void read(List<Triple> description) {
    ReificationStyle frame = null;
    boolean individual = true;
    Set<OpinionDegree> given = EnumSet.noneOf(OpinionDegree.class);
    for (Triple triple : description) {
      Node predicate = triple.getPredicate();
      Node object = triple.getObject();
      degree(predicate).ifPresent(given::add);
      for (ReificationStyle each : ReificationStyle.values()) {
        if (predicate.equals(each.subject)
            || predicate.equals(each.predicate)
            || object.equals(each.type)) {
          frame = each;
        }
      }
      individual &=
          !predicate.equals(BuiltInTerms.TYPE)
              || !BuiltInTerms.isBuiltIn(object)
              || INDIVIDUAL_TYPES.contains(object);
    }
    if (frame != null && !given.isEmpty()) {
      annotations.add(annotation(description, frame));
    } else if (individual && given.size() == OpinionDegree.values().length) {
      throw places.refusal(
          description,
          new OpinionFault("it names no assertion; use rdf:subject, rdf:predicate and rdf:object"),
          "the opinion of " + graph.name(description.get(0).getSubject()));
    } else if (frame == null && individual) {
      description.stream().filter(this::isAssertion).forEach(assertions::add);
    }
  }

  private Optional<OpinionDegree> degree(Node predicate) {
    return degrees.computeIfAbsent(
        predicate, each -> Optional.ofNullable(ReificationStyle.degree(each)));
  }

  private boolean isAssertion(Triple triple) {
    return isAssertional(triple)
        && !annotationProperties.contains(triple.getPredicate())
        && !triple.getObject().equals(BuiltInTerms.THING);
  }

  /** Whether a triple has the form A(a) or P(a, b), and not that of an axiom. */
  static boolean isAssertional(Triple triple) {
    Node object = triple.getObject();
    if (triple.getSubject().isLiteral() || !triple.getPredicate().isURI()) {
      return false;
    }
    if (triple.getPredicate().equals(BuiltInTerms.TYPE)) {
      return triple.getSubject().isConcrete()
          && object.isURI()
          && (!BuiltInTerms.isBuiltIn(object)
              || object.equals(BuiltInTerms.THING)
              || object.hasURI(BuiltInTerms.OWL + "Nothing"));
    }
    return !BuiltInTerms.isBuiltIn(triple.getPredicate())
        && (triple.getSubject().isConcrete() || object.isConcrete());
  }

  private StatedOpinion annotation(List<Triple> description, ReificationStyle frame) {
    Triple assertion = null;
    try {
      assertion =
          Triple.create(
              part(description, frame.subject),
              part(description, frame.predicate),
              part(description, frame.object));
      if (!isAssertional(assertion)) {
        throw new OpinionFault("only an assertion A(a) or P(a, b) can have an opinion");
      }
      List<String> texts =
          Stream.of(OpinionDegree.values()).map(each -> text(description, each)).toList();
      return new StatedOpinion(
          assertion,
          OpinionDegree.opinion(texts),
          new StatedOpinion.Annotation(description.get(0).getSubject()));
    } catch (OpinionFault fault) {
      throw places.refusal(
          description,
          fault,
          assertion == null ? "an opinion" : "the opinion on " + name(assertion));
    }
  }

  private String name(Triple triple) {
    return Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
        .map(term -> term.isConcrete() ? graph.name(term) : "[]")
        .collect(Collectors.joining(" "));
  }

  /** A blank node that is mentioned nowhere else stands for "something". */
  private Node part(List<Triple> description, Node predicate) {
    Node part = null;
    for (Triple triple : description) {
      if (triple.getPredicate().equals(predicate)) {
        if (part != null) {
          throw new OpinionFault("it has more than one " + graph.name(predicate));
        }
        part = triple.getObject();
      }
    }
    if (part == null) {
      throw new OpinionFault("it has no " + graph.name(predicate));
    }
    return part.isBlank() && mentions[document.terms().find(part)] == 1 ? Node.ANY : part;
  }

  private String text(List<Triple> description, OpinionDegree degree) {
    String text = null;
    for (Triple triple : description) {
      if (degree(triple.getPredicate()).orElse(null) == degree) {
        if (text != null) {
          throw new OpinionFault("it has more than one " + degree.word(), degree);
        }
        Node value = triple.getObject();
        text = value.isLiteral() ? value.getLiteralLexicalForm().strip() : graph.name(value);
      }
    }
    return Objects.requireNonNullElse(text, "");
  }
}

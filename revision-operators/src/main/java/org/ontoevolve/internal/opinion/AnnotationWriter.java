package org.ontoevolve.internal.opinion;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.dllite.Incoming;
import org.ontoevolve.internal.dllite.TripleRows;
import org.ontoevolve.internal.fact.Vocabulary;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** The edit that makes the old document hold all the opinions of an assessment. */
public final class AnnotationWriter {
  private final Assessment assessment;
  private final Document old;
  private final Document all;
  private final Map<Degree, Node> properties = new EnumMap<>(Degree.class);
  private final List<Quad> deleted = new ArrayList<>();
  private final List<Quad> added = new ArrayList<>();
  private int blanks;

  private AnnotationWriter(Assessment assessment) {
    this.assessment = assessment;
    this.old = assessment.old().document();
    this.all = assessment.document();
    assessment.opinions().stream()
        .flatMap(stated -> annotation(stated, all).stream())
        .limit(20)
        .forEach(
            quad ->
                Optional.ofNullable(Frame.degree(quad.getPredicate()))
                    .ifPresent(degree -> properties.putIfAbsent(degree, quad.getPredicate())));
  }

  public static Patch patch(Assessment assessment) {
    return new AnnotationWriter(assessment).patch();
  }

  /** The old document after the patch. */
  public static Document document(Assessment assessment) {
    AnnotationWriter writer = new AnnotationWriter(assessment);
    Map<String, String> prefixes = new HashMap<>(writer.all.prefixes());
    Patch patch = writer.patch();
    if (writer.properties.isEmpty() && !prefixes.containsValue(Frame.NAMESPACE)) {
      prefixes.putIfAbsent("op", Frame.NAMESPACE);
    }
    return writer.old.withPrefixes(prefixes).apply(patch);
  }

  private Patch patch() {
    assessment.fresh().ifPresent(this::addFile);
    List<Stated> before = assessment.old().opinions();
    List<Stated> opinions = assessment.opinions();
    Map<Triple, Integer> counts = new HashMap<>();
    opinions.forEach(stated -> counts.merge(stated.assertion(), 1, Integer::sum));
    for (int i = 0; i < opinions.size(); i++) {
      Stated stated = opinions.get(i);
      boolean changed = i < before.size() && !before.get(i).equals(stated);
      if (stated.origin() instanceof Stated.Annotation) {
        if (changed) {
          rewrite(stated, before.get(i).opinion());
        }
      } else if (changed
          || stated.origin() instanceof Stated.Row
          || counts.getOrDefault(stated.assertion(), 0) > 1) {
        // A triple is certain only while it has no opinion, so one that gets any needs its own.
        annotate(stated);
      }
    }
    return new Patch(deleted, added);
  }

  /** Adds the new file's triples, but for the annotations that repeat an opinion. */
  private void addFile(OpinionBase fresh) {
    Set<Stated> accepted = new HashSet<>(assessment.accepted());
    Set<Quad> repeats = new HashSet<>();
    for (Stated stated : fresh.opinions()) {
      if (!accepted.contains(stated)) {
        repeats.addAll(annotation(stated, fresh.document()));
      }
    }
    Incoming.additions(fresh.document(), old).stream()
        .filter(quad -> !repeats.contains(quad))
        .forEach(added::add);
  }

  private static List<Quad> annotation(Stated stated, Document document) {
    if (!(stated.origin() instanceof Stated.Annotation annotation)) {
      return List.of();
    }
    int id = document.terms().find(annotation.node());
    return IntStream.range(document.firstRow(id), document.endRow(id))
        .mapToObj(document::quad)
        .toList();
  }

  private void rewrite(Stated stated, Opinion before) {
    for (Quad quad : annotation(stated, old)) {
      Degree degree = Frame.degree(quad.getPredicate());
      if (degree != null && degree.of(before).compareTo(degree.of(stated.opinion())) != 0) {
        deleted.add(quad);
        added.add(
            Quad.create(
                quad.getGraph(), quad.getSubject(), quad.getPredicate(), literal(degree, stated)));
      }
    }
  }

  /** An owl:Axiom needs its triple to be written, and an rdf:Statement does not. */
  private void annotate(Stated stated) {
    Triple assertion = stated.assertion();
    Frame frame = TripleRows.contains(all, assertion) ? Frame.AXIOM : Frame.STATEMENT;
    Node node = blank();
    add(node, Vocabulary.TYPE, frame.type);
    add(node, frame.subject, assertion.getSubject());
    add(node, frame.predicate, assertion.getPredicate());
    add(node, frame.object, assertion.getObject());
    for (Degree degree : Degree.values()) {
      Node property = NodeFactory.createURI(Frame.NAMESPACE + degree.word());
      add(node, properties.getOrDefault(degree, property), literal(degree, stated));
    }
  }

  private void add(Node subject, Node predicate, Node object) {
    added.add(
        Quad.create(
            Quad.defaultGraphIRI, subject, predicate, object.isConcrete() ? object : blank()));
  }

  private Node blank() {
    Node node;
    do {
      node = NodeFactory.createBlankNode("opinion" + ++blanks);
    } while (all.mentions(node));
    return node;
  }

  private static Node literal(Degree degree, Stated stated) {
    String digits = degree.of(stated.opinion()).toPlainString();
    return NodeFactory.createLiteralDT(
        digits.contains(".") ? digits : digits + ".0", XSDDatatype.XSDdecimal);
  }
}

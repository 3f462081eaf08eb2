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
import org.ontoevolve.internal.dllite.NewAssertions;
import org.ontoevolve.internal.dllite.TripleRows;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** The edit that makes the old document hold all the opinions of an assessment. */
public final class AnnotationWriter {
  private final OpinionAssessment assessment;
  private final Document old;
  private final Document all;
  private final Map<OpinionDegree, Node> properties = new EnumMap<>(OpinionDegree.class);
  private final List<Quad> deleted = new ArrayList<>();
  private final List<Quad> added = new ArrayList<>();
  private int blanks;

  private AnnotationWriter(OpinionAssessment assessment) {
    this.assessment = assessment;
    this.old = assessment.old().document();
    this.all = assessment.document();
    assessment.opinions().stream()
        .flatMap(stated -> annotation(stated, all).stream())
        .limit(20)
        .forEach(
            quad ->
                Optional.ofNullable(ReificationStyle.degree(quad.getPredicate()))
                    .ifPresent(degree -> properties.putIfAbsent(degree, quad.getPredicate())));
  }

  public static Patch patch(OpinionAssessment assessment) {
    return new AnnotationWriter(assessment).patch();
  }

  /** The old document after the patch. */
  public static Document document(OpinionAssessment assessment) {
    AnnotationWriter writer = new AnnotationWriter(assessment);
    Map<String, String> prefixes = new HashMap<>(writer.all.prefixes());
    Patch patch = writer.patch();
    if (writer.properties.isEmpty() && !prefixes.containsValue(ReificationStyle.NAMESPACE)) {
      prefixes.putIfAbsent("op", ReificationStyle.NAMESPACE);
    }
    return writer.old.withPrefixes(prefixes).apply(patch);
  }

  private Patch patch() {
    assessment.fresh().ifPresent(this::addFile);
    List<StatedOpinion> before = assessment.old().opinions();
    List<StatedOpinion> opinions = assessment.opinions();
    Map<Triple, Integer> counts = new HashMap<>();
    opinions.forEach(stated -> counts.merge(stated.assertion(), 1, Integer::sum));
    for (int i = 0; i < opinions.size(); i++) {
      StatedOpinion stated = opinions.get(i);
      boolean changed = i < before.size() && !before.get(i).equals(stated);
      if (stated.origin() instanceof StatedOpinion.Annotation) {
        if (changed) {
          rewrite(stated, before.get(i).opinion());
        }
      } else if (changed
          || stated.origin() instanceof StatedOpinion.Row
          || counts.getOrDefault(stated.assertion(), 0) > 1) {
        // A triple is certain only while it has no opinion, so one that gets any needs its own.
        annotate(stated);
      }
    }
    return new Patch(deleted, added);
  }

  /** Adds the new file's triples, but for the annotations that repeat an opinion. */
  private void addFile(OpinionBase fresh) {
    Set<StatedOpinion> accepted = new HashSet<>(assessment.accepted());
    Set<Quad> repeats = new HashSet<>();
    for (StatedOpinion stated : fresh.opinions()) {
      if (!accepted.contains(stated)) {
        repeats.addAll(annotation(stated, fresh.document()));
      }
    }
    NewAssertions.additions(fresh.document(), old).stream()
        .filter(quad -> !repeats.contains(quad))
        .forEach(added::add);
  }

  private static List<Quad> annotation(StatedOpinion stated, Document document) {
    if (!(stated.origin() instanceof StatedOpinion.Annotation annotation)) {
      return List.of();
    }
    int id = document.terms().find(annotation.node());
    return IntStream.range(document.firstRow(id), document.endRow(id))
        .mapToObj(document::quad)
        .toList();
  }

  private void rewrite(StatedOpinion stated, Opinion before) {
    for (Quad quad : annotation(stated, old)) {
      OpinionDegree degree = ReificationStyle.degree(quad.getPredicate());
      if (degree != null && degree.of(before).compareTo(degree.of(stated.opinion())) != 0) {
        deleted.add(quad);
        added.add(
            Quad.create(
                quad.getGraph(), quad.getSubject(), quad.getPredicate(), literal(degree, stated)));
      }
    }
  }

  /** An owl:Axiom needs its triple to be written, and an rdf:Statement does not. */
  private void annotate(StatedOpinion stated) {
    Triple assertion = stated.assertion();
    ReificationStyle frame =
        TripleRows.contains(all, assertion) ? ReificationStyle.AXIOM : ReificationStyle.STATEMENT;
    Node node = blank();
    add(node, BuiltInTerms.TYPE, frame.type);
    add(node, frame.subject, assertion.getSubject());
    add(node, frame.predicate, assertion.getPredicate());
    add(node, frame.object, assertion.getObject());
    for (OpinionDegree degree : OpinionDegree.values()) {
      Node property = NodeFactory.createURI(ReificationStyle.NAMESPACE + degree.word());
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

  private static Node literal(OpinionDegree degree, StatedOpinion stated) {
    String digits = degree.of(stated.opinion()).toPlainString();
    return NodeFactory.createLiteralDT(
        digits.contains(".") ? digits : digits + ".0", XSDDatatype.XSDdecimal);
  }
}

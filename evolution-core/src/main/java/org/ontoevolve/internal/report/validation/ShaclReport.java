package org.ontoevolve.internal.report.validation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.ShapeSource;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.TypedLiterals;
import org.ontoevolve.internal.validation.ViolationGroup;

/** Findings as a SHACL validation report, for the tools that read those. */
public final class ShaclReport {
  private static final String SH = "http://www.w3.org/ns/shacl#";
  private static final String OWN = "urn:ontoevolve:";

  /** What tells one result of a shape from another. */
  private record Key(
      Node shape, Node component, Node focus, @Nullable Node path, @Nullable Node value) {}

  private final Set<Key> reported = new HashSet<>();
  private final Kb kb;
  private final List<Quad> quads = new ArrayList<>();
  private final Node report = NodeFactory.createBlankNode("report");

  private ShaclReport(Kb kb) {
    this.kb = kb;
  }

  public static Document of(Kb kb, List<ViolationGroup> findings) {
    return of(kb, findings, ImportedOntologies.NONE);
  }

  /**
   * The report of a knowledge base with imports. One that was not read keeps it from conforming.
   */
  public static Document of(Kb kb, List<ViolationGroup> findings, ImportedOntologies imports) {
    ShaclReport shacl = new ShaclReport(kb);
    UncheckedParts unchecked = UncheckedParts.of(kb).and(imports).promised();
    shacl.add(shacl.report, BuiltInTerms.TYPE, sh("ValidationReport"));
    shacl.add(
        shacl.report,
        sh("conforms"),
        TypedLiterals.of(
            String.valueOf(findings.isEmpty() && unchecked.parts().isEmpty()),
            BuiltInTerms.XSD + "boolean"));
    findings.stream().filter(finding -> finding.constraint().source() == null).forEach(shacl::add);
    if (findings.stream().anyMatch(finding -> finding.constraint().source() != null)) {
      // Findings are grouped by cause, and SHACL wants a result for each focus node and value.
      new ViolationFinder(kb.theory().constraints(), kb.world()).everywhere(shacl::addForShape);
    }
    if (!unchecked.parts().isEmpty()) {
      shacl.add(unchecked);
    }
    Map<String, String> prefixes = new TreeMap<>(kb.quads().prefixes());
    prefixes.put("sh", SH);
    return Document.of(shacl.quads, prefixes).canonical();
  }

  public static String turtle(Kb kb, List<ViolationGroup> findings) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      RdfWriter.stream(of(kb, findings), Syntax.TURTLE, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  /** SHACL lets a report deny conformance only if it has a result. */
  private void add(UncheckedParts unchecked) {
    Node result =
        result(
            NodeFactory.createURI(OWN + "knowledge-base"),
            NodeFactory.createURI(OWN + "unchecked"),
            NodeFactory.createURI(OWN + "UncheckedConstraintComponent"),
            sh("Warning"));
    String message =
        Stream.concat(Stream.of(unchecked.remark().strip()), kb.warnings().stream().distinct())
            .collect(Collectors.joining("\n"));
    add(result, sh("resultMessage"), NodeFactory.createLiteralString(message));
  }

  /** The focus is the first term of the finding, and path and value a written triple about it. */
  private void add(ViolationGroup finding) {
    Ded ded = finding.constraint();
    Node shape =
        NodeFactory.createURI(
            OWN + "constraint:" + URLEncoder.encode(ded.name(), StandardCharsets.UTF_8));
    Node focus = firstTerm(finding).orElse(shape);
    Node result =
        result(
            focus,
            shape,
            NodeFactory.createURI(OWN + "DependencyConstraintComponent"),
            sh("Violation"));
    add(result, sh("resultMessage"), NodeFactory.createLiteralString(ded.description()));
    finding
        .causes()
        .intStream()
        .mapToObj(fact -> kb.quads().quad(kb.rows(fact).getInt(0)))
        .filter(cause -> cause.getSubject().equals(focus))
        .findFirst()
        .ifPresent(
            cause -> {
              add(result, sh("resultPath"), cause.getPredicate());
              add(result, sh("value"), cause.getObject());
            });
  }

  private Optional<Node> firstTerm(ViolationGroup finding) {
    IntStream terms =
        finding instanceof ViolationGroup.Breach breach
            ? IntStream.range(0, breach.example().binding().length)
                .filter(
                    slot -> breach.constraint().slots().get(slot) instanceof BindingSlot.Variable)
                .map(slot -> breach.example().binding()[slot])
            : ((ViolationGroup.Cycle) finding).members().intStream();
    return terms.filter(term -> term >= 0).mapToObj(kb.terms()::node).findFirst();
  }

  private boolean addForShape(DedInstance violation) {
    ShapeSource source = violation.ded().source();
    if (source == null) {
      return true;
    }
    Node focus = Objects.requireNonNull(term(violation, source.focusSlot()));
    Node path = term(violation, source.pathSlot());
    Node value = term(violation, source.valueSlot());
    if (!reported.add(new Key(source.shape(), source.component(), focus, path, value))) {
      return true;
    }
    // A blank shape must not be taken for the node of the same label in the data.
    Node shape =
        source.shape().isBlank()
            ? NodeFactory.createBlankNode("shape" + source.shape().getBlankNodeLabel())
            : source.shape();
    Node result = result(focus, shape, source.component(), source.severity());
    if (path != null && source.inverse()) {
      Node inverse = NodeFactory.createBlankNode("path" + quads.size());
      add(result, sh("resultPath"), inverse);
      add(inverse, sh("inversePath"), path);
    } else if (path != null) {
      add(result, sh("resultPath"), path);
    }
    if (value != null) {
      add(result, sh("value"), value);
    }
    List<Node> messages =
        source.messages().isEmpty()
            ? List.of(NodeFactory.createLiteralString(violation.ded().description()))
            : source.messages();
    messages.forEach(message -> add(result, sh("resultMessage"), message));
    return true;
  }

  private @Nullable Node term(DedInstance violation, int slot) {
    if (slot == ShapeSource.NO_SLOT) {
      return null;
    }
    if (violation.ded().slots().get(slot) instanceof BindingSlot.Constant constant) {
      return constant.term();
    }
    int term = violation.binding()[slot];
    return term < 0 ? null : kb.terms().node(term);
  }

  private Node result(Node focus, Node shape, Node component, Node severity) {
    Node result = NodeFactory.createBlankNode("result" + quads.size());
    add(report, sh("result"), result);
    add(result, BuiltInTerms.TYPE, sh("ValidationResult"));
    add(result, sh("resultSeverity"), severity);
    add(result, sh("focusNode"), focus);
    add(result, sh("sourceShape"), shape);
    add(result, sh("sourceConstraintComponent"), component);
    return result;
  }

  private void add(Node subject, Node predicate, Node object) {
    quads.add(Quad.create(Quad.defaultGraphIRI, subject, predicate, object));
  }

  private static Node sh(String name) {
    return NodeFactory.createURI(SH + name);
  }
}

package org.ontoevolve.internal.report.validation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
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
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationOutcome;
import org.ontoevolve.internal.operation.StatementValidation;
import org.ontoevolve.internal.operation.ValidationOutcome;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.TypedLiterals;
import org.ontoevolve.internal.report.justification.JustificationText;
import org.ontoevolve.internal.report.shape.ShapeResultText;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.shapes.ShapeResultGraph;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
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
  private final Map<String, String> morePrefixes = new HashMap<>();
  private final List<Quad> quads = new ArrayList<>();
  private final Node report = NodeFactory.createBlankNode("report");

  private ShaclReport(Kb kb) {
    this.kb = kb;
  }

  /** The report of a validation under any profile. */
  public static Document of(OperationOutcome validation) {
    return validation instanceof ValidationOutcome facts
        ? of(facts.kb(), facts.findings(), facts.imports())
        : of((StatementValidation) validation);
  }

  /** A result's message holds its justification, a statement on each line. */
  private static Document of(StatementValidation validation) {
    LoadedKb loaded = validation.kb();
    StatementGraph graph = loaded.statements().orElseThrow().graph();
    ShaclReport shacl = new ShaclReport(loaded.kb());
    ProfileRemark remark = ProfileRemark.of(loaded, graph);
    UncheckedParts unchecked = remark.unchecked();
    shacl.start(validation.violations().isEmpty() && unchecked.parts().isEmpty());
    StatementDisplay display = new StatementDisplay(loaded, List.of(), List.of(graph));
    List<ShapeResult> results = StatementValidation.countedResults(loaded);
    shacl.include(
        ShapeResultGraph.of(
            results, List.of(), display.shapes(), new ShapeResultText(display)::requirement));
    Set<StatementViolation> others = new LinkedHashSet<>(validation.violations());
    results.forEach(result -> others.remove(result.violation()));
    Map<StatementViolation, String> messages = new HashMap<>();
    for (Justification reason : JustificationText.byViolation(validation.reasons()).values()) {
      if (!others.contains(reason.violation())) {
        continue;
      }
      messages.put(
          reason.violation(),
          Stream.concat(
                  Stream.of(reason.description()), reason.premises().stream().map(display::axiom))
              .collect(Collectors.joining("\n")));
    }
    for (StatementViolation violation : others) {
      Node focus = violation.terms().stream().findFirst().orElse(shape(violation.constraint()));
      String message = messages.getOrDefault(violation, JustificationText.DERIVED);
      Node result = shacl.violation(focus, violation.constraint(), message);
      violation.terms().stream()
          .skip(1)
          .filter(term -> !term.isBlank())
          .findFirst()
          .ifPresent(term -> shacl.add(result, sh("value"), term));
    }
    if (!unchecked.parts().isEmpty()) {
      shacl.add(unchecked, remark.uncheckedShapes());
    }
    return shacl.document();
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
    shacl.start(findings.isEmpty() && unchecked.parts().isEmpty());
    findings.stream().filter(finding -> finding.constraint().source() == null).forEach(shacl::add);
    if (findings.stream().anyMatch(finding -> finding.constraint().source() != null)) {
      // Findings are grouped by cause, and SHACL wants a result for each focus node and value.
      new ViolationFinder(kb.theory().constraints(), kb.world()).everywhere(shacl::addForShape);
    }
    if (!unchecked.parts().isEmpty()) {
      shacl.add(unchecked, List.of());
    }
    return shacl.document();
  }

  private void start(boolean conforms) {
    add(report, BuiltInTerms.TYPE, sh("ValidationReport"));
    add(
        report,
        sh("conforms"),
        TypedLiterals.of(String.valueOf(conforms), BuiltInTerms.XSD + "boolean"));
  }

  /** Takes over the results of another report. */
  private void include(Document other) {
    for (int row = 0; row < other.size(); row++) {
      Quad quad = other.quad(row);
      if (quad.getPredicate().equals(sh("result"))) {
        add(report, quad.getPredicate(), quad.getObject());
      } else if (!quad.getPredicate().equals(sh("conforms"))
          && !(quad.getPredicate().equals(BuiltInTerms.TYPE)
              && quad.getObject().equals(sh("ValidationReport")))) {
        quads.add(quad);
      }
    }
    morePrefixes.putAll(other.prefixes());
  }

  private Document document() {
    Map<String, String> prefixes = new TreeMap<>(morePrefixes);
    prefixes.putAll(kb.quads().prefixes());
    prefixes.put("sh", SH);
    return Document.of(quads, prefixes).canonical();
  }

  public static String turtle(Document report) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      RdfWriter.stream(report, Syntax.TURTLE, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  private void add(UncheckedParts unchecked, List<String> shapes) {
    unchecked(
        Stream.concat(
                Stream.of(unchecked.remark().strip()),
                Stream.concat(kb.warnings().stream(), shapes.stream()).distinct())
            .collect(Collectors.joining("\n")));
  }

  /** SHACL lets a report deny conformance only if it has a result. */
  private void unchecked(String message) {
    Node result =
        result(
            NodeFactory.createURI(OWN + "knowledge-base"),
            NodeFactory.createURI(OWN + "unchecked"),
            NodeFactory.createURI(OWN + "UncheckedConstraintComponent"),
            sh("Warning"));

    add(result, sh("resultMessage"), NodeFactory.createLiteralString(message));
  }

  /** The focus is the first term of the finding, and path and value a written triple about it. */
  private void add(ViolationGroup finding) {
    Ded ded = finding.constraint();
    Node focus = firstTerm(finding).orElse(shape(ded.name()));
    Node result = violation(focus, ded.name(), ded.description());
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

  private static Node shape(String constraint) {
    return NodeFactory.createURI(
        OWN + "constraint:" + URLEncoder.encode(constraint, StandardCharsets.UTF_8));
  }

  private Node violation(Node focus, String constraint, String message) {
    Node component = NodeFactory.createURI(OWN + "DependencyConstraintComponent");
    Node result = result(focus, shape(constraint), component, sh("Violation"));
    add(result, sh("resultMessage"), NodeFactory.createLiteralString(message));
    return result;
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

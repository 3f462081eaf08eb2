package org.ontoevolve.internal.report.dynamics;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.ManchesterPrinter;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.diff.TermEvent;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.stability.SchemaDynamics;
import org.ontoevolve.internal.stability.SchemaDynamics.NamedVersion;
import org.ontoevolve.internal.stability.SchemaDynamics.UndoneChange;
import org.ontoevolve.internal.stability.TermCourse;
import org.ontoevolve.internal.stability.TrackedEdit;

/** The words for the terms, versions and undone changes of a schema's history. */
final class SchemaWording {
  private static final int MAX_TEXT = 70;

  private final SchemaDynamics schema;
  private final TermDisplay names;
  private final ManchesterPrinter printer = new ManchesterPrinter(this::brief);
  private final Set<String> sharedNames = new HashSet<>();

  /** Terms go by their last IRIs and labels, even if the last version lacks them. */
  SchemaWording(SchemaDynamics schema, Document last) {
    this.schema = schema;
    List<Quad> labels = new ArrayList<>();
    for (TermCourse term : schema.terms().values()) {
      Node iri = schema.iri(term.identity());
      labels.add(
          Quad.create(
              Quad.defaultGraphIRI,
              iri,
              BuiltInTerms.rdfs("label"),
              NodeFactory.createLiteralString(Objects.requireNonNullElse(term.label(), ""))));
    }
    this.names = new TermDisplay(last, Document.of(labels, schema.prefixes()));
    Set<String> seen = new HashSet<>();
    schema.versions().stream()
        .map(NamedVersion::name)
        .filter(name -> !seen.add(name))
        .forEach(sharedNames::add);
  }

  static String word(TermEvent event) {
    return event.name().toLowerCase(Locale.ROOT);
  }

  String term(Node identity) {
    return names.term(schema.iri(identity));
  }

  String iri(Node iri) {
    return names.abbreviate(iri.getURI());
  }

  String version(NamedVersion version) {
    String name = sharedNames.contains(version.name()) ? "v" + version.number() : version.name();
    Instant date = version.date();
    String day = date == null ? "" : LocalDate.ofInstant(date, ZoneOffset.UTC).toString();
    return name.contains(day) ? name : name + " (" + day + ")";
  }

  /** What was done and taken back, without the term and the versions. */
  String undone(UndoneChange change) {
    List<TrackedEdit> withdrawn = change.withdrawn();
    List<TrackedEdit> restored = change.restored();
    if (withdrawn.isEmpty() && restored.isEmpty()) {
      return switch (change.event()) {
        case NEW -> "new, then deleted";
        case RESTORED -> "restored, then out of use again";
        default -> word(change.event()) + ", then restored";
      };
    }
    // An edge such as part_of puts a term under nothing, so it is told as a statement.
    boolean moved =
        change.event() == TermEvent.MOVED
            && Stream.concat(withdrawn.stream(), restored.stream())
                .allMatch(edit -> edit.value().isURI());
    if (withdrawn.isEmpty()) {
      return moved
          ? "taken from under " + values(restored) + ", then put back"
          : "deleted, then put back: " + statements(restored);
    }
    if (restored.isEmpty()) {
      return moved
          ? "put under " + values(withdrawn) + ", then taken out"
          : "added, then deleted: " + statements(withdrawn);
    }
    return moved || change.event() == TermEvent.RENAMED
        ? "%s from %s to %s, and back"
            .formatted(word(change.event()), values(restored), values(withdrawn))
        : "changed from %s to %s, and back".formatted(statements(restored), statements(withdrawn));
  }

  private String values(List<TrackedEdit> edits) {
    return ReportProse.series(edits.stream().map(edit -> term(edit.value())).toList());
  }

  private String statements(List<TrackedEdit> edits) {
    return edits.stream().map(this::statement).collect(Collectors.joining("; "));
  }

  String statement(TrackedEdit edit) {
    String text;
    if (edit.axiom() instanceof OwlAxiom.AnnotationAssertion note) {
      text = pair(note.subject(), note.property(), note.value(), edit);
    } else if (edit.axiom() instanceof OwlAxiom.PropertyAssertion link) {
      text = pair(link.subject(), link.property(), link.value(), edit);
    } else {
      text = printer.print(edit.axiom());
    }
    OwlStatement.AxiomAnnotation remark = edit.remark();
    return remark == null
        ? text
        : brief(remark.property()) + " " + brief(remark.value()) + " on " + text;
  }

  private String pair(Node subject, Node property, Node value, TrackedEdit edit) {
    return (subject.equals(edit.term()) ? "" : brief(subject) + " ")
        + brief(property)
        + " "
        + brief(value);
  }

  private String brief(Node node) {
    if (node.isBlank()) {
      return "[...]";
    }
    String label = node.isURI() ? names.label(schema.iri(node)) : null;
    return label == null || label.isBlank() ? term(node) : StringUtils.abbreviate(label, MAX_TEXT);
  }
}

package org.ontoevolve.internal.report.validation;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ontoevolve.internal.ded.ValueTest;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.operation.ValidationOutcome;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.validation.ViolationGroup;

/** The report of a validation. */
public final class ValidationReport {
  private static final int WARNINGS_SHOWN = 5;

  private final Kb kb;
  private final List<ViolationGroup> findings;
  private final ImportedOntologies imports;

  private ValidationReport(ValidationOutcome outcome) {
    this.kb = outcome.kb();
    this.findings = outcome.findings();
    this.imports = outcome.imports();
  }

  public static Report of(ValidationOutcome outcome) {
    ValidationReport report = new ValidationReport(outcome);
    return new Report(report::write, () -> report.fields(outcome.warnings()), List::of);
  }

  private void write(ReportOutline outline) {
    outline.verdict(verdict());
    if (!findings.isEmpty()) {
      outline.section("Findings");
      new FindingsSection(kb, outline, fact -> false).write(findings);
    }
    outline.section();
    outline.each(0, warnings(), WARNINGS_SHOWN, outline::warning);
  }

  private String verdict() {
    String size =
        "%s (%s written) in %s."
            .formatted(
                ReportProse.count(kb.table().size(), "fact"),
                ReportProse.number(kb.writtenCount()),
                ReportProse.count(kb.document().size(), "triple"));
    long illTyped = illTypedLiterals();
    return (findings.isEmpty()
            ? "Valid: "
            : "Invalid: " + ReportProse.count(findings.size(), "finding") + " among ")
        + size
        + (imports.files().isEmpty()
            ? ""
            : " That includes " + ReportProse.count(imports.files().size(), "import") + ".")
        + (illTyped == 0 ? "" : " It has " + ReportProse.count(illTyped, "ill-typed literal") + ".")
        + UncheckedParts.of(kb).and(imports).remark();
  }

  private JsonObject fields(List<String> input) {
    JsonObject fields = new JsonObject();
    fields.addProperty("status", findings.isEmpty() ? "valid" : "invalid");
    fields.addProperty("triples", kb.document().size());
    fields.addProperty("facts", kb.table().size());
    fields.add(
        "warnings",
        JsonValues.strings(Stream.concat(input.stream(), warnings().stream()).distinct()));
    fields.add("violations", FindingsSection.json(kb, findings, fact -> false));
    long illTyped = illTypedLiterals();
    if (illTyped > 0) {
      fields.addProperty("illTyped", illTyped);
    }
    if (!imports.files().isEmpty()) {
      fields.add("imports", JsonValues.strings(imports.files().stream().map(Path::toString)));
    }
    UncheckedParts.of(kb).and(imports).addTo(fields);
    return fields;
  }

  private List<String> warnings() {
    return Stream.of(kb.warnings(), ConstraintTypos.warnings(kb), UndeclaredTerms.warnings(kb))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** How many triples have a literal whose text its datatype does not allow. */
  private long illTypedLiterals() {
    WrittenQuads quads = kb.quads();
    return quads
        .everyRow()
        .mapToObj(row -> quads.terms().node(quads.object(row)))
        .filter(
            value ->
                value.isLiteral()
                    && !new ValueTest.WellTyped(value.getLiteralDatatypeURI()).passes(value))
        .count();
  }
}

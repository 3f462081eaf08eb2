package org.ontoevolve.internal.report.validation;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.StatementValidation;
import org.ontoevolve.internal.report.justification.ViolationFields;
import org.ontoevolve.internal.report.justification.ViolationsSection;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.shape.ShapeResultText;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;

/** The report of a validation under a statement profile. */
public final class StatementValidationReport {
  private final StatementValidation outcome;
  private final LoadedKb kb;
  private final StatementDisplay display;
  private final Lazy<ProfileRemark> remark;

  private StatementValidationReport(StatementValidation outcome) {
    this.outcome = outcome;
    this.kb = outcome.kb();
    StatementGraph graph = kb.statements().orElseThrow().graph();
    this.display = new StatementDisplay(kb, List.of(), List.of(graph));
    this.remark = new Lazy<>(() -> ProfileRemark.of(kb, graph));
  }

  public static Report of(StatementValidation outcome) {
    return new Report(
        outline -> new StatementValidationReport(outcome).write(outline),
        () -> new StatementValidationReport(outcome).fields(),
        List::of);
  }

  private void write(ReportOutline outline) {
    outline.verdict(verdict());
    if (!outcome.violations().isEmpty()) {
      outline.section("Violations");
      new ViolationsSection(display, outline, outcome.reasons()).write(outcome.violations());
    }
    Set<StatementViolation> advice = new LinkedHashSet<>(outcome.advice());
    List<ShapeResult> mild = ShapeResultText.resultsOf(outcome.adviceReasons());
    if (!mild.isEmpty()) {
      outline.section("Below the severity that counts: " + ShapeResultText.tally(mild, 0));
      new ShapeResultText(display).write(outline, mild, group -> Optional.empty());
      mild.forEach(result -> advice.remove(result.violation()));
    }
    if (!advice.isEmpty()) {
      writeAdvice(outline, advice);
    }
    remark.get().write(outline);
  }

  private void writeAdvice(ReportOutline outline, Set<StatementViolation> advice) {
    String warnings = "Warnings: " + ReportProse.number(advice.size());
    if (outline.isFull()) {
      outline.section(warnings);
      new ViolationsSection(display, outline, outcome.adviceReasons()).write(advice);
    } else {
      outline.section(warnings + " (--full lists them)");
      outline.item(
          1,
          ViolationsSection.byConstraint(advice).entrySet().stream()
              .sorted(Comparator.comparingInt(kind -> -kind.getValue().size()))
              .map(kind -> ReportProse.number(kind.getValue().size()) + " " + kind.getKey())
              .collect(Collectors.joining(", ")));
    }
  }

  private String verdict() {
    int violations = outcome.violations().size();
    List<ShapeResult> results = ShapeResultText.resultsOf(outcome.reasons());
    int imports = kb.imports().files().size();
    return "%s in %s%s.%s"
        .formatted(
            violations == 0
                ? "Valid: no violation"
                : "Invalid: " + ShapeResultText.tally(results, violations - results.size()),
            ReportProse.count(kb.document().size(), "triple"),
            imports == 0 ? "" : " and " + ReportProse.count(imports, "import"),
            remark.get().sentences());
  }

  private JsonObject fields() {
    JsonObject fields = new JsonObject();
    fields.addProperty("status", outcome.violations().isEmpty() ? "valid" : "invalid");
    fields.addProperty("triples", kb.document().size() + kb.imports().quads().size());
    fields.add("warnings", JsonValues.strings(outcome.warnings().stream().distinct()));
    fields.add("violations", ViolationFields.of(outcome.violations(), outcome.reasons(), display));
    fields.add("advice", ViolationFields.of(outcome.advice(), outcome.adviceReasons(), display));
    if (!kb.imports().files().isEmpty()) {
      fields.add("imports", JsonValues.strings(kb.imports().files().stream().map(Path::toString)));
    }
    remark.get().addTo(fields);
    return fields;
  }
}

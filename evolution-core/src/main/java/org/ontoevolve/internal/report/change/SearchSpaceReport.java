package org.ontoevolve.internal.report.change;

import static org.ontoevolve.internal.report.statement.JsonValues.strings;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.NetChange;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.operation.EvolutionOutcome.FactEdit;
import org.ontoevolve.internal.operation.SideEffectsOutcome;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.strategy.EvolutionProblem;

/** The potential side-effects of a change. */
public final class SearchSpaceReport {
  private static final Comparator<FactEdit> ORDER =
      Comparator.comparingInt(FactEdit::level)
          .thenComparing(FactEdit::fact, NetChange.TRIPLE_ORDER);

  private final ChangeRequest request;
  private final OptionalInt bound;
  private final List<FactEdit> asked = new ArrayList<>();
  private final List<FactEdit> sideEffects = new ArrayList<>();

  public static Report of(SideEffectsOutcome outcome) {
    if (outcome instanceof SideEffectsOutcome.Listed listed) {
      SearchSpaceReport report =
          new SearchSpaceReport(listed.problem(), listed.potential(), listed.bound());
      List<String> input = RequestWarnings.of(outcome.warnings(), List.of(report.request));
      return new Report(report::write, () -> report.fields(input), () -> input);
    }
    if (outcome instanceof SideEffectsOutcome.Invalid invalid) {
      return ChangeReport.of(invalid.refusal(), outcome.warnings(), List.of(invalid.request()));
    }
    List<ChangeRequest> read =
        ((SideEffectsOutcome.OutOfTime) outcome)
            .problem().map(EvolutionProblem::request).stream().toList();
    return Report.ofStatus(
        "timeout",
        "The time limit came before all potential side-effects were found. A lower --level needs less.",
        RequestWarnings.of(outcome.warnings(), read));
  }

  private SearchSpaceReport(EvolutionProblem problem, IntList potential, OptionalInt bound) {
    this.request = problem.request();
    this.bound = bound;
    FactSet demanded = new FactSet();
    problem.demands().stream().mapToInt(RequestedFact::fact).forEach(demanded::add);
    FactOverlay before = request.world();
    for (int fact : problem.costModel().edits(potential).toIntArray()) {
      int level = problem.costModel().level(fact);
      FactEdit edit = new FactEdit(FactTriples.triple(before, fact), !before.holds(fact), level);
      (demanded.contains(fact) ? asked : sideEffects).add(edit);
    }
    asked.sort(ORDER);
    sideEffects.sort(ORDER);
  }

  /** The names that reports give to a request's terms. */
  public static IntFunction<String> termNames(ChangeRequest request) {
    TermDisplay names = names(request);
    return term -> names.term(request.lexicon().node(term));
  }

  private void write(ReportOutline outline) {
    outline.verdict(
        "The change has "
            + ReportProse.count(sideEffects.size(), "potential side-effect")
            + (bound.isPresent() ? " up to level " + bound.getAsInt() : "")
            + ".");
    TermDisplay names = names(request);
    write(outline, names, "Asked", asked);
    for (int level : EvolutionOutcome.counts(sideEffects).keySet()) {
      List<FactEdit> edits = sideEffects.stream().filter(edit -> edit.level() == level).toList();
      write(outline, names, "Level " + level, edits);
    }
  }

  /** As in the paper, the change's own edits count as potential ones. */
  private JsonObject fields(List<String> warnings) {
    List<FactEdit> all = Stream.concat(asked.stream(), sideEffects.stream()).toList();
    JsonObject counts = new JsonObject();
    EvolutionOutcome.counts(all)
        .forEach((level, count) -> counts.addProperty(level.toString(), count));
    JsonObject report = new JsonObject();
    report.addProperty("status", "complete");
    bound.ifPresent(level -> report.addProperty("level", level));
    report.add("counts", counts);
    report.add(
        "warnings", strings(Stream.concat(warnings.stream(), request.kb().warnings().stream())));
    report.add("requested", difference(asked));
    report.add("potential", difference(all));
    return report;
  }

  private static TermDisplay names(ChangeRequest request) {
    return new TermDisplay(request.kb(), request.additions());
  }

  private static void write(
      ReportOutline outline, TermDisplay names, String heading, List<FactEdit> edits) {
    if (!edits.isEmpty()) {
      outline.section(heading);
      outline.edits(1, edits, FactEdit::added, edit -> names.triple(edit.fact()));
    }
  }

  private static JsonObject difference(List<FactEdit> edits) {
    JsonObject json = new JsonObject();
    json.add("added", lines(edits.stream().filter(FactEdit::added)));
    json.add("deleted", lines(edits.stream().filter(edit -> !edit.added())));
    return json;
  }

  private static JsonArray lines(Stream<FactEdit> edits) {
    return strings(edits.map(FactEdit::fact).sorted(NetChange.TRIPLE_ORDER).map(NTriples::line));
  }
}

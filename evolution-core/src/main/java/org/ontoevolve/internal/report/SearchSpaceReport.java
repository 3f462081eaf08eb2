package org.ontoevolve.internal.report;

import static org.ontoevolve.internal.report.Json.strings;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ontoevolve.internal.change.Demand;
import org.ontoevolve.internal.change.NetChange;
import org.ontoevolve.internal.change.Request;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.fact.World;
import org.ontoevolve.internal.kb.Statements;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.operation.EvolutionOutcome.FactEdit;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.strategy.Problem;

/** The potential side-effects of a change, as text or JSON. */
public final class SearchSpaceReport {
  private static final Comparator<FactEdit> ORDER =
      Comparator.comparingInt(FactEdit::level)
          .thenComparing(FactEdit::fact, NetChange.TRIPLE_ORDER);

  private final Request request;
  private final OptionalInt bound;
  private final List<FactEdit> asked = new ArrayList<>();
  private final List<FactEdit> sideEffects = new ArrayList<>();

  /**
   * A report on some potential edits, the change's own among them.
   *
   * @param bound the highest level that was open, unless all were
   */
  public SearchSpaceReport(Problem problem, IntList potential, OptionalInt bound) {
    this.request = problem.request();
    this.bound = bound;
    FactSet demanded = new FactSet();
    problem.demands().stream().mapToInt(Demand::fact).forEach(demanded::add);
    World before = request.world();
    for (int fact : problem.prices().edits(potential).toIntArray()) {
      int level = problem.prices().level(fact);
      FactEdit edit = new FactEdit(Statements.triple(before, fact), !before.holds(fact), level);
      (demanded.contains(fact) ? asked : sideEffects).add(edit);
    }
    asked.sort(ORDER);
    sideEffects.sort(ORDER);
  }

  /** The names that reports give to a request's terms. */
  public static IntFunction<String> termNames(Request request) {
    Names names = names(request);
    return term -> names.term(request.lexicon().node(term));
  }

  /** The report for an editor, with long lists cut short unless it is to be {@code full}. */
  public String text(boolean full) {
    Page page = new Page(full);
    page.block(
        "The change has "
            + Page.count(sideEffects.size(), "potential side-effect")
            + (bound.isPresent() ? " up to level " + bound.getAsInt() : "")
            + ".");
    Names names = names(request);
    write(page, names, "Asked", asked);
    for (int level : EvolutionOutcome.counts(sideEffects).keySet()) {
      List<FactEdit> edits = sideEffects.stream().filter(edit -> edit.level() == level).toList();
      write(page, names, "Level " + level, edits);
    }
    return page.toString();
  }

  /** The report as JSON. As in the paper, the change's own edits count as potential ones. */
  public JsonObject tree(List<String> warnings) {
    List<FactEdit> all = Stream.concat(asked.stream(), sideEffects.stream()).toList();
    JsonObject counts = new JsonObject();
    EvolutionOutcome.counts(all)
        .forEach((level, count) -> counts.addProperty(level.toString(), count));
    JsonObject report = new JsonObject();
    report.addProperty("status", "complete");
    bound.ifPresent(level -> report.addProperty("level", level));
    report.add("counts", counts);
    report.add("warnings", strings(warnings.stream()));
    report.add("requested", difference(asked));
    report.add("potential", difference(all));
    return report;
  }

  private static Names names(Request request) {
    return new Names(request.kb(), request.additions());
  }

  private static void write(Page page, Names names, String heading, List<FactEdit> edits) {
    if (!edits.isEmpty()) {
      page.block(heading);
      page.list(1, edits, edit -> (edit.added() ? "+ " : "- ") + names.triple(edit.fact()));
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

package org.ontoevolve.internal.benchmark.dllite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.opinion.AnswerThresholds;
import org.ontoevolve.internal.opinion.OpinionAnswers;
import org.ontoevolve.internal.opinion.OpinionAssessment;
import org.ontoevolve.internal.opinion.OpinionBase;
import org.ontoevolve.internal.opinion.OpinionReader;
import org.ontoevolve.internal.time.Deadline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmark opinions}. */
@Command(name = "opinions", description = "Times reasoning with opinions at growing sizes.")
public final class OpinionsBenchmark extends BenchmarkCommand {
  private static final int RUNS = 3;
  private static final String JOIN = "q(?m) :- :coaches(?m, ?n), :follows(?n, ?e), :Event(?e)";

  @Option(names = "--assertions", description = "The largest size (default: ${DEFAULT-VALUE}).")
  private int largest = 100_000;

  @Override
  protected void run(BenchmarkReport report) throws IOException {
    requireBetween("--assertions", largest, 1000, 2_000_000);
    MarkdownTable table =
        new MarkdownTable("assertions", "reading", "consistency", "retrieval", "join", "weakening");
    List<Double> totals = new ArrayList<>();
    try (ScratchFolder scratch = ScratchFolder.create()) {
      // The first round only warms the compiler up.
      measure(GeneratedClub.ofAssertions(largest / 10 * 3), scratch, report);
      for (int tenths : List.of(1, 3, 10)) {
        GeneratedClub club = GeneratedClub.ofAssertions(largest / 10 * tenths);
        List<Double> times = measure(club, scratch, report);
        totals.add(times.stream().mapToDouble(time -> time).sum());
        table.row(
            Stream.concat(
                    Stream.of(FigureFormat.count(club.assertions())),
                    times.stream().map(FigureFormat::time))
                .toArray());
      }
    }
    report.heading("Opinions");
    report.machine();
    report.table(table);
    double growth = totals.get(totals.size() - 1) / totals.get(0);
    report.target(
        "Ten times the assertions take at most 15× the time",
        FigureFormat.ratio(growth),
        growth <= 15);
  }

  private static List<Double> measure(
      GeneratedClub club, ScratchFolder scratch, BenchmarkReport report) throws IOException {
    report.progress("Reasoning with " + FigureFormat.count(club.assertions()) + " opinions");
    OpinionReader reader = new OpinionReader(Map.of(), report::wrong);
    List<Path> files =
        List.of(
            GeneratedClub.axioms(scratch.file("axioms.ttl")),
            club.table(scratch.file("old.csv"), false));
    TimedResult<OpinionBase> old = TimedResult.best(RUNS, () -> reader.read(files, null));
    OpinionBase news =
        reader.read(List.of(club.table(scratch.file("new.csv"), true)), old.result().document());
    TimedResult<OpinionAssessment> checked =
        TimedResult.best(RUNS, () -> OpinionAssessment.of(old.result(), Deadline.none()));
    AnswerThresholds likely = AnswerThresholds.of("0.5", null, null);
    TimedResult<OpinionAnswers> people =
        TimedResult.best(RUNS, () -> checked.result().answers(":Person(?x)", likely));
    TimedResult<OpinionAnswers> join =
        TimedResult.best(RUNS, () -> checked.result().answers(JOIN, likely));
    TimedResult<OpinionAssessment> revised =
        TimedResult.best(
            RUNS, () -> OpinionAssessment.accepting(old.result(), news, Deadline.none()));
    List<Integer> found =
        List.of(
            people.result().rows().size(),
            join.result().rows().size(),
            revised.result().weakened().size());
    if (!found.equals(
        List.of(club.members(), club.members(), GeneratedClub.CLASHES_EACH * club.inTheNews()))) {
      report.wrong(
          club.assertions() + " opinions: the people, answers and weakenings are " + found);
    }
    return Stream.of(old, checked, people, join, revised).map(TimedResult::seconds).toList();
  }
}

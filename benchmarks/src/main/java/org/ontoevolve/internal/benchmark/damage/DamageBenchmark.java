package org.ontoevolve.internal.benchmark.damage;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.ontoevolve.internal.benchmark.damage.DamageTrial.Target;
import org.ontoevolve.internal.benchmark.damage.DamageTrial.Verdict;
import org.ontoevolve.internal.benchmark.damage.DamageTrial.WrongAnswer;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmark damage}. */
@Command(
    name = "damage",
    description = "Damages a store's SQLite files, and checks that nothing wrong is served.")
public final class DamageBenchmark extends BenchmarkCommand {
  private static final int WRONG = Verdict.values().length;

  @Option(names = "--damages", paramLabel = "N", description = "How many (default: 200).")
  private int damages = 200;

  @Option(
      names = "--versions",
      paramLabel = "N",
      description = "About how many versions the knowledge base has (default: 20).")
  private int versions = 20;

  @Option(names = "--seed", paramLabel = "N", description = "Draws the places (default: 1).")
  private long seed = 1;

  @Override
  protected void run(BenchmarkReport report) throws IOException {
    requireBetween("--damages", damages, 1, 100_000);
    requireBetween("--versions", versions, 4, 1000);
    report.heading("Damage");
    Random random = new Random(seed);
    FileDamage[] kinds = FileDamage.values();
    Target[] targets = Target.values();
    int[][] counts = new int[kinds.length * targets.length][WRONG + 1];
    try (ScratchFolder scratch = ScratchFolder.create()) {
      DamageTrial trial = new DamageTrial(scratch.folder(), versions, random);
      requireHarmless(trial, report);
      for (int done = 0; done < damages; done++) {
        int row = done % counts.length;
        Target target = targets[row / kinds.length];
        FileDamage kind = kinds[row % kinds.length];
        int at = kind.inflict(trial.copy(target), random);
        try {
          counts[row][List.of(Verdict.values()).indexOf(trial.judge(random))]++;
        } catch (WrongAnswer e) {
          counts[row][WRONG]++;
          report.wrong(
              "%s at byte %d of the %s: %s"
                  .formatted(kind.label(), at, target.label, e.getMessage()));
        }
        report.tick((done + 1) + " of " + damages + " damages");
      }
      report.paragraph(damages + " damages, each judged by up to " + trial.reads() + " reads.");
    }
    MarkdownTable table =
        new MarkdownTable("file", "damage", "reported", "by `verify` alone", "harmless", "wrong");
    int wrong = 0;
    for (int row = 0; row < counts.length; row++) {
      int[] of = counts[row];
      String file = targets[row / kinds.length].label;
      table.row(file, kinds[row % kinds.length].label(), of[0], of[1], of[2], of[WRONG]);
      wrong += of[WRONG];
    }
    report.table(table);
    report.target("Each damage is reported or harmless", wrong + " wrong", wrong == 0);
  }

  /** A product that called everything damaged would pass the rest. */
  private static void requireHarmless(DamageTrial trial, BenchmarkReport report)
      throws IOException {
    for (Target target : new Target[] {Target.DATABASE, Target.KILLED_LOG}) {
      trial.copy(target);
      try {
        if (trial.judge(new Random(0)) != Verdict.HARMLESS) {
          throw new WrongAnswer("it was called damaged");
        }
      } catch (WrongAnswer e) {
        report.wrong("the undamaged " + target.label + ": " + e.getMessage());
      }
    }
  }
}

package org.ontoevolve.internal.paper;

import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.evolution.RandomCase;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.strategy.EvolutionProblem.Mode;
import org.ontoevolve.internal.validation.KbValidator;
import org.ontoevolve.testing.Fixtures;

/** Random knowledge bases, changes and dependencies. Set {@code -Dseeds=N} for a longer run. */
class RandomAgreementTest {
  private static final int SEEDS = Integer.getInteger("seeds", 25);

  @Test
  void allStrategiesMakeTheSameChoiceInEveryMode() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomCase example = new RandomCase(seed);
      try {
        compare(example);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + "\n" + example + "\n" + e.getMessage(), e);
      }
    }
  }

  private static void compare(RandomCase example) {
    DedSet deds = DedSet.NONE.with(example.dedText(), "random.ded");
    boolean valid =
        KbValidator.findings(new Kb(Fixtures.document(example.turtle()), deds)).isEmpty();
    Mode mode = valid ? Mode.EVOLVE : Mode.KEEP_VIOLATIONS;
    Problems.allAgreeOn(Problems.of(deds, mode, example.turtle(), example.edits()));
    if (!valid) {
      Problems.allAgreeOn(Problems.of(deds, Mode.REPAIR, example.turtle()));
    }
  }
}

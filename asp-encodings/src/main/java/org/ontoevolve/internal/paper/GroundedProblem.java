package org.ontoevolve.internal.paper;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.OptionalInt;
import org.ontoevolve.internal.clingo.RemoteControl;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.MinimizeHierarchy;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.translation.ProblemTranslation;
import org.ontoevolve.internal.translation.SideEffectAtoms;

/** A problem's program in the solver, ground up to some level. */
final class GroundedProblem implements AutoCloseable {
  private final EvolutionProblem problem;
  private final ProblemTranslation translation;
  private final boolean deterministic;
  private final Deadline deadline;
  private RemoteControl control;
  private boolean loaded;
  private int level;

  /**
   * A grounding with no level open yet.
   *
   * @param deterministic whether the change is first extended by its deterministic side-effects
   */
  GroundedProblem(EvolutionProblem problem, boolean deterministic, Deadline deadline) {
    this.problem = problem;
    this.translation = new ProblemTranslation(problem);
    this.deterministic = deterministic;
    this.deadline = deadline;
    this.control = new RemoteControl(deadline, MinimizeHierarchy.options());
  }

  /** Finds the potential side-effects up to a level, which is above any that was open before. */
  void open(int newLevel) {
    level = newLevel;
    if (!loaded) {
      load();
    }
    control.ground("expand", level);
    while (translation.addPlaceholders(control::atoms)) {
      control.close();
      control = new RemoteControl(deadline, MinimizeHierarchy.options());
      load();
      control.ground("expand", level);
    }
  }

  private void load() {
    loaded = true;
    ground("start", translation.instance(deadline) + translation.start(deterministic));
    control.add("expand", ProblemTranslation.PARAMETER, translation.expand());
    control.add(
        "check", ProblemTranslation.PARAMETER, "#external current(level).\n" + translation.check());
    control.add("close", ProblemTranslation.PARAMETER, translation.close());
  }

  /** Makes the answer sets be the valid results within the open levels. */
  void check() {
    control.ground("check", level);
    control.assignExternal("current", level, true);
  }

  /** Gives up on the open levels, and returns the next at which a side-effect is waiting. */
  OptionalInt nextLevel() {
    control.assignExternal("current", level, false);
    control.ground("close", level);
    return control.atoms("waiting", 2).stream()
        .filter(waiting -> waiting.argument(0) == level)
        .mapToInt(waiting -> waiting.argument(1))
        .min();
  }

  /** Settles on the open levels, and ranks their answer sets. */
  void rank() {
    ground("optimize", ":- not current(level).\n" + translation.optimize());
  }

  /** Adds a part and grounds it. */
  void ground(String part, String program) {
    control.add(part, ProblemTranslation.PARAMETER, program);
    control.ground(part, level);
  }

  IntList potentialSideEffects() {
    return SideEffectAtoms.potential(problem, control::atoms);
  }

  ProblemTranslation translation() {
    return translation;
  }

  RemoteControl control() {
    return control;
  }

  @Override
  public void close() {
    control.close();
  }
}

package org.ontoevolve.internal.focused;

import static org.ontoevolve.internal.focused.ChoiceProgram.made;
import static org.ontoevolve.internal.focused.ChoiceProgram.undone;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ontoevolve.internal.time.Deadline;

/** Loads clingo and grounds the encodings in the background, while a command reads its files. */
public final class SolverPreloader {
  /** The default level of deleting a subclass link, which is the commonest choice. */
  private static final int LEVEL = 15;

  private static final long EXIT_WAIT_MILLIS = 2000;
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private SolverPreloader() {}

  /** Starts that work, once for the process. A failure is left for the first real use to report. */
  public static void start() {
    if (STARTED.getAndSet(true)) {
      return;
    }
    Thread loader = new Thread(SolverPreloader::solveSample, "ontoevolve-solver-preloader");
    loader.setDaemon(true);
    loader.setUncaughtExceptionHandler((thread, failure) -> {});
    // Exiting frees clingo's global tables, which must not happen under a running grounder.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> await(loader)));
    loader.start();
  }

  /** Touches no class of the knowledge base, since Jena must start up on one thread. */
  private static void solveSample() {
    ChoiceProgram program = new ChoiceProgram();
    int one = program.edit();
    int other = program.edit();
    int[] both = {made(one), undone(other)};
    int effect = program.effect(List.of(both));
    program.clause(List.of(new int[] {made(one)}, new int[] {undone(other)}, both));
    program.edits(one, LEVEL, 1);
    program.shallowness(one, LEVEL, 1);
    program.written(one, 1);
    program.tieBreak(one, 1);
    program.implied(other, 1);
    program.orphan(effect);
    program.avoid(new int[] {one, other}, edit -> edit == one);
    new ChoiceSolver(/* depthsByLevel= */ false, /* groundsAfresh= */ false)
        .optimum(program, Deadline.none());
  }

  private static void await(Thread loader) {
    try {
      loader.join(EXIT_WAIT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

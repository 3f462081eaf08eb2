package org.ontoevolve.internal.clingo;

import java.io.IOException;
import java.util.List;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.clingo.WorkerProtocol.Command;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.time.DeadlineAlarm;

/**
 * A {@link ClingoControl} in a worker process, for programs whose grounding may run away. The
 * worker is killed at the deadline, and the call in progress throws {@link Deadline.Expired}. It
 * belongs to one thread, and each of its parts has exactly one parameter.
 */
public final class RemoteControl implements AutoCloseable {
  /** A search stops at most this long before the deadline, to hand over its best model. */
  private static final long HANDOVER_NANOS = 250_000_000;

  private final Deadline deadline;
  private final WorkerProcess worker;
  private final DeadlineAlarm alarm;
  private boolean sound;
  private boolean closed;

  /** A control with options as clingo's command line takes them. */
  public RemoteControl(Deadline deadline, String... commandLineOptions) {
    deadline.check();
    this.deadline = deadline;
    this.worker = WorkerPool.take();
    this.alarm = deadline.onExpiry(this::stop);
    try {
      call(Command.OPEN, 0, commandLineOptions);
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
  }

  /** Parses a program, as if it began with {@code #program part(parameter).} */
  public void add(String part, String parameter, String program) {
    call(Command.ADD, 0, part, parameter, program);
  }

  /** Grounds a part with a value for its parameter. */
  public void ground(String part, int argument) {
    call(Command.GROUND, argument, part);
  }

  /** See {@link ClingoControl#configure}. */
  public void configure(String key, String value) {
    call(Command.CONFIGURE, 0, key, value);
  }

  /** See {@link ClingoControl#assignExternal}. */
  public void assignExternal(String name, int argument, boolean value) {
    call(value ? Command.ENABLE : Command.DISABLE, argument, name);
  }

  /** Searches for the best model, until done or until shortly before the deadline. */
  public SolveResult solve() {
    long left = deadline.remaining().toNanos();
    return call(Command.SOLVE, left - Math.min(left / 10, HANDOVER_NANOS));
  }

  /** See {@link ClingoControl#atoms}. */
  public List<ClingoAtom> atoms(String name, int arity) {
    return call(Command.ATOMS, arity, name).atoms();
  }

  /** Frees the worker for the next control, or ends it. Nothing is running afterwards. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    WorkerPool.notePeak(ResidentMemory.peak(worker.pid()));
    boolean freed = sound && WorkerPool.isWorthKeeping(worker) && free();
    alarm.close();
    if (freed && worker.isUsable()) {
      WorkerPool.keep(worker);
    } else {
      worker.dispose();
    }
  }

  private boolean free() {
    try {
      worker.call(new WorkerProtocol.Request(Command.CLOSE, List.of(), 0));
      return true;
    } catch (IOException | SolverException gone) {
      return false;
    }
  }

  private void stop() {
    WorkerPool.notePeak(ResidentMemory.peak(worker.pid()));
    worker.kill();
  }

  private SolveResult call(Command command, long number, String... texts) {
    if (closed) {
      throw new IllegalStateException("This clingo control is closed.");
    }
    sound = false;
    try {
      SolveResult answer = worker.call(new WorkerProtocol.Request(command, List.of(texts), number));
      sound = true;
      return answer;
    } catch (IOException gone) {
      deadline.check();
      throw worker.failure();
    }
  }
}

package org.ontoevolve.internal.time;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** An action that waits for a deadline to expire. */
public final class DeadlineAlarm implements AutoCloseable {
  private final Deadline deadline;
  private final Runnable action;
  private @Nullable Future<?> timer;
  private boolean armed = true;

  DeadlineAlarm(Deadline deadline, Runnable action) {
    this.deadline = deadline;
    this.action = action;
  }

  synchronized void ringAfter(long nanos) {
    if (armed) {
      timer = Clock.TIMER.schedule(this::ringIfDue, nanos, TimeUnit.NANOSECONDS);
    }
  }

  synchronized void ringIfDue() {
    if (armed && deadline.expired()) {
      armed = false;
      action.run();
    }
  }

  /** Disarms the alarm. Once this returns, the action is not running and will not run. */
  @Override
  public synchronized void close() {
    armed = false;
    deadline.forget(this);
    if (timer != null) {
      timer.cancel(false);
    }
  }

  /** The one thread that serves all alarms, started by the first that has a time limit. */
  private static final class Clock {
    static final ScheduledThreadPoolExecutor TIMER = start();

    private static ScheduledThreadPoolExecutor start() {
      var timer = new ScheduledThreadPoolExecutor(1, Clock::daemon);
      timer.setRemoveOnCancelPolicy(true);
      return timer;
    }

    private static Thread daemon(Runnable work) {
      Thread thread = new Thread(work, "ontoevolve-deadlines");
      thread.setDaemon(true);
      return thread;
    }
  }
}

package org.ontoevolve.internal.time;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The moment at which work must stop: when its time is up, or when any thread cancels it. */
public final class Deadline {
  private static final long UNLIMITED = Long.MAX_VALUE;

  private final @Nullable Deadline parent;
  private final long start;
  private final long allowedNanos;

  /** Shared with the root deadline and all its shares, so that a parent need not know them. */
  private final Set<DeadlineAlarm> alarms;

  private volatile boolean cancelled;

  private Deadline(@Nullable Deadline parent, long start, long allowedNanos) {
    this.parent = parent;
    this.start = start;
    this.allowedNanos = allowedNanos;
    this.alarms = parent == null ? ConcurrentHashMap.newKeySet() : parent.alarms;
  }

  /** A new deadline that expires only by being cancelled. */
  public static Deadline none() {
    return new Deadline(null, 0, UNLIMITED);
  }

  /** A deadline that long from now. A limit of centuries is no limit. */
  public static Deadline after(Duration limit) {
    if (limit.compareTo(Duration.ofNanos(UNLIMITED)) >= 0) {
      return none();
    }
    return new Deadline(null, System.nanoTime(), limit.isNegative() ? 0 : limit.toNanos());
  }

  /**
   * A deadline at that fraction of the remaining time; a share of no limit has no limit. It is
   * cancelled with this one, but cancelling it leaves this one alone.
   */
  public Deadline share(double fraction) {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new IllegalArgumentException("A share lies between 0 and 1, unlike " + fraction);
    }
    if (!limited()) {
      return new Deadline(this, 0, UNLIMITED);
    }
    long now = System.nanoTime();
    long left = remainingNanos();
    return new Deadline(this, now, Math.min(left, (long) (left * fraction)));
  }

  /** Whether the time is up or the work was cancelled. Once true, it stays true. */
  public boolean expired() {
    return remainingNanos() == 0;
  }

  /** Throws {@link Expired} if the work must stop. */
  public void check() {
    if (expired()) {
      throw new Expired();
    }
  }

  /** The time left: zero once expired, and some 292 years where there is no limit. */
  public Duration remaining() {
    return Duration.ofNanos(remainingNanos());
  }

  /** Expires this deadline and its shares now, and rings their alarms on the calling thread. */
  public void cancel() {
    cancelled = true;
    for (DeadlineAlarm alarm : alarms) {
      alarm.ringIfDue();
    }
  }

  /**
   * Runs a short action once, on any thread, when this deadline expires, unless the alarm is closed
   * first. This is for work that cannot poll.
   */
  public DeadlineAlarm onExpiry(Runnable action) {
    DeadlineAlarm alarm = new DeadlineAlarm(this, action);
    alarms.add(alarm);
    alarm.ringIfDue();
    if (limited()) {
      alarm.ringAfter(remainingNanos());
    }
    return alarm;
  }

  void forget(DeadlineAlarm alarm) {
    alarms.remove(alarm);
  }

  private boolean limited() {
    return allowedNanos != UNLIMITED;
  }

  private boolean isCancelled() {
    return cancelled || (parent != null && parent.isCancelled());
  }

  private long remainingNanos() {
    if (isCancelled()) {
      return 0;
    }
    return limited() ? Math.max(0, allowedNanos - (System.nanoTime() - start)) : UNLIMITED;
  }

  /** Unwinds work whose deadline has expired. */
  public static final class Expired extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** For work that learns of the expiry by other means than {@link Deadline#check()}. */
    public Expired() {
      super("The time limit was reached, or the work was cancelled.");
    }
  }
}

package org.ontoevolve.internal.clingo;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.time.Deadline;

/** The processes behind {@link RemoteControl}. One is kept idle, to spare the next start. */
public final class WorkerPool {
  /** The system property with a worker's memory limit in MB. The default is half the machine's. */
  public static final String MEMORY_PROPERTY = "ontoevolve.solver.memory";

  /** Clingo's symbol table never shrinks, so a worker that has grown past this is not kept. */
  private static final long MAX_KEPT_BYTES = 1L << 30;

  private static final AtomicReference<@Nullable WorkerProcess> IDLE = new AtomicReference<>();
  private static final AtomicLong PEAK = new AtomicLong();

  private WorkerPool() {}

  /** Makes sure that a worker is ready, so that a timed solve does not pay for its start. */
  public static void warmUp() {
    new RemoteControl(Deadline.none()).close();
  }

  /** The most resident bytes that a worker has had since {@link #reset()}; 0 except on Linux. */
  public static long peakResidentBytes() {
    return PEAK.get();
  }

  /** Ends the idle worker, and forgets the peak. */
  public static void reset() {
    dispose(IDLE.getAndSet(null));
    PEAK.set(0);
  }

  static WorkerProcess take() {
    long limit = memoryLimit();
    WorkerProcess idle = IDLE.getAndSet(null);
    if (idle != null && idle.isUsable() && idle.memoryLimit() == limit) {
      return idle;
    }
    dispose(idle);
    return new WorkerProcess(limit);
  }

  static boolean isWorthKeeping(WorkerProcess worker) {
    return worker.isUsable() && ResidentMemory.now(worker.pid()) <= MAX_KEPT_BYTES;
  }

  static void keep(WorkerProcess worker) {
    dispose(IDLE.getAndSet(worker));
  }

  static void notePeak(long bytes) {
    PEAK.accumulateAndGet(bytes, Math::max);
  }

  private static void dispose(@Nullable WorkerProcess worker) {
    if (worker != null) {
      worker.dispose();
    }
  }

  private static long memoryLimit() {
    Long megabytes = Long.getLong(MEMORY_PROPERTY);
    return megabytes != null
        ? megabytes << 20
        : ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() / 2;
  }
}

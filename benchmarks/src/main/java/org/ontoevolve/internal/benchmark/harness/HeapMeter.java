package org.ontoevolve.internal.benchmark.harness;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;

/** Measures the Java heap. An instance watches what its thread needs from its creation on. */
public final class HeapMeter {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final List<MemoryPoolMXBean> POOLS =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .toList();

  private final long allocatedBefore;

  public HeapMeter() {
    POOLS.forEach(MemoryPoolMXBean::resetPeakUsage);
    allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
  }

  /** An upper bound on the bytes that the thread's new objects have taken at once. */
  public long growth() {
    long allocated = THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore;
    return Math.min(allocated, POOLS.stream().mapToLong(p -> p.getPeakUsage().getUsed()).sum());
  }

  /** Collects the garbage, and tells how many bytes are left. */
  public static long live() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}

package org.ontoevolve.internal.history;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/**
 * Wakes those who follow a knowledge base. It hands them nothing and waits for none, so each reads
 * the news from the store at its own pace.
 */
public final class CommitWatchers {
  private final Set<Semaphore> bells = ConcurrentHashMap.newKeySet();

  /** From now on, the bell gets a permit at each version, at a change of queries and at the end. */
  public void add(Semaphore bell) {
    bells.add(bell);
  }

  public void remove(Semaphore bell) {
    bells.remove(bell);
  }

  boolean isEmpty() {
    return bells.isEmpty();
  }

  void wake() {
    bells.forEach(Semaphore::release);
  }
}

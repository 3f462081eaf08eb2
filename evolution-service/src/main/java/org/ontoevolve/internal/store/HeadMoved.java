package org.ontoevolve.internal.store;

/** A commit was not made, because another writer had moved the branch's head first. */
public final class HeadMoved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long head;

  HeadMoved(long expected, long head) {
    super("the head is version " + head + ", not " + expected);
    this.head = head;
  }

  public long head() {
    return head;
  }
}

package org.ontoevolve.internal.ordering;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a side-effect does under a statement profile. An {@link Ordering} gives each its level. */
public enum StatementEditKind {
  ADD_LINK("+link"),
  CORRECT("correct"),
  ADD_TYPE("+type"),
  ADD_EDGE("+edge"),
  DELETE_LINK("-link"),
  DELETE_TYPE("-type"),
  DELETE_EDGE("-edge"),
  UNLINK(EditLock.UNLINK),
  INVENT(EditLock.INVENT),
  UNTARGET(EditLock.UNTARGET),
  DELETE_AXIOM(EditLock.AXIOMS),
  DELETE_TERM(EditLock.TERMS);

  private final String keyword;
  private final @Nullable EditLock lock;

  StatementEditKind(String keyword) {
    this.keyword = keyword;
    this.lock = null;
  }

  StatementEditKind(EditLock lock) {
    this.keyword = lock.keyword();
    this.lock = lock;
  }

  /** Its name in orderings and reports. A locked kind has the name of its lock. */
  public String keyword() {
    return keyword;
  }

  public Optional<EditLock> lock() {
    return Optional.ofNullable(lock);
  }

  /** The kind of edit that a lock stands for. */
  public static StatementEditKind behind(EditLock lock) {
    return named(lock.keyword()).orElseThrow();
  }

  static Optional<StatementEditKind> named(String keyword) {
    return Arrays.stream(values())
        .filter(kind -> kind.keyword.equalsIgnoreCase(keyword))
        .findFirst();
  }
}

package org.ontoevolve.internal.store;

/** What is stored of a knowledge base does not match its checksums or digests, or is missing. */
public final class DamagedKb extends StoreException {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final String reason;

  public DamagedKb(String name, String reason) {
    super("the knowledge base " + name + " is damaged: " + reason);
    this.name = name;
    this.reason = reason;
  }

  public String name() {
    return name;
  }

  /** What was found, such as that a version is missing. */
  public String reason() {
    return reason;
  }
}

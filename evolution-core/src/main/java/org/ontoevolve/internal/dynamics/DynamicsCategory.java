package org.ontoevolve.internal.dynamics;

/** How the facts of a term change. */
public enum DynamicsCategory {
  CM("come and remain"),
  RF("removed forever"),
  CL("come and leave"),
  PC("periodical changes"),
  MC("monotonic changes"),
  NC("non-monotonic changes"),
  UNKNOWN("too little history");

  private final String meaning;

  DynamicsCategory(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }

  /** As reports spell it. */
  public String code() {
    return this == UNKNOWN ? "unknown" : name();
  }
}

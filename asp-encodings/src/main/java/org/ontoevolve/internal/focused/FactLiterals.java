package org.ontoevolve.internal.focused;

/** A fact and whether it holds, in one int. */
final class FactLiterals {
  private FactLiterals() {}

  static int of(int fact, boolean holds) {
    return fact * 2 + (holds ? 1 : 0);
  }

  static int fact(int literal) {
    return literal >>> 1;
  }

  static boolean holds(int literal) {
    return (literal & 1) != 0;
  }
}

package org.ontoevolve.internal.clingo;

import static org.ontoevolve.internal.clingo.ClingoErrors.check;

/**
 * Gives ground rules to a control's solver, past the grounder. A literal is an atom's number, or
 * its negative for {@code not}. The control can search once this is closed.
 */
final class ClingoBackend implements AutoCloseable {

  private final long address;

  ClingoBackend(long control) {
    long[] backend = new long[1];
    check(LibClingo.clingo_control_backend(control, backend));
    address = backend[0];
    check(LibClingo.clingo_backend_begin(address));
  }

  /** A new atom. */
  int atom() {
    int[] atom = new int[1];
    check(LibClingo.clingo_backend_add_atom(address, LibClingo.NULL, atom));
    return atom[0];
  }

  /** {@code head :- body.}, with the head in braces if it is a choice. No head is a constraint. */
  void rule(boolean choice, int[] head, int[] body) {
    byte braces = choice ? LibClingo.TRUE : 0;
    check(LibClingo.clingo_backend_rule(address, braces, head, head.length, body, body.length));
  }

  /** Adds to the sum at a priority. Each literal is followed by its weight. */
  void minimize(int priority, int... weightedLiterals) {
    check(
        LibClingo.clingo_backend_minimize(
            address, priority, weightedLiterals, weightedLiterals.length / 2));
  }

  @Override
  public void close() {
    check(LibClingo.clingo_backend_end(address));
  }
}

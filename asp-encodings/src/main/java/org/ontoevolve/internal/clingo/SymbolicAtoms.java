package org.ontoevolve.internal.clingo;

import static org.ontoevolve.internal.clingo.ClingoErrors.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A control's table of the atoms that grounding has produced so far. */
final class SymbolicAtoms {
  /** A predicate. */
  record Signature(String name, int arity) {}

  private final long table;

  SymbolicAtoms(long control) {
    long[] address = new long[1];
    check(LibClingo.clingo_control_symbolic_atoms(control, address));
    table = address[0];
  }

  /** The predicates of the ground parts, whether they have an atom or not. */
  List<Signature> signatures() {
    long[] size = new long[1];
    check(LibClingo.clingo_symbolic_atoms_signatures_size(table, size));
    long[] signatures = new long[(int) size[0]];
    check(LibClingo.clingo_symbolic_atoms_signatures(table, signatures, signatures.length));
    List<Signature> decoded = new ArrayList<>();
    for (long signature : signatures) {
      String name = CStrings.read(LibClingo.clingo_signature_name(signature));
      decoded.add(new Signature(name, LibClingo.clingo_signature_arity(signature)));
    }
    return decoded;
  }

  List<ClingoAtom> withSignature(String name, int arity) {
    long[] signature = new long[1];
    long[] iterator = new long[1];
    long[] symbol = new long[1];
    check(
        LibClingo.clingo_signature_create(CStrings.encode(name), arity, LibClingo.TRUE, signature));
    check(LibClingo.clingo_symbolic_atoms_begin(table, signature, iterator));
    List<ClingoAtom> atoms = new ArrayList<>();
    while (isValid(iterator[0])) {
      check(LibClingo.clingo_symbolic_atoms_symbol(table, iterator[0], symbol));
      atoms.add(ClingoSymbols.decode(symbol[0]));
      check(LibClingo.clingo_symbolic_atoms_next(table, iterator[0], iterator));
    }
    return atoms;
  }

  /** The program literal of an atom, if the table has the atom. */
  OptionalInt literal(long symbol) {
    long[] iterator = new long[1];
    check(LibClingo.clingo_symbolic_atoms_find(table, symbol, iterator));
    if (!isValid(iterator[0])) {
      return OptionalInt.empty();
    }
    int[] literal = new int[1];
    check(LibClingo.clingo_symbolic_atoms_literal(table, iterator[0], literal));
    return OptionalInt.of(literal[0]);
  }

  private boolean isValid(long iterator) {
    byte[] valid = new byte[1];
    check(LibClingo.clingo_symbolic_atoms_is_valid(table, iterator, valid));
    return valid[0] != 0;
  }
}

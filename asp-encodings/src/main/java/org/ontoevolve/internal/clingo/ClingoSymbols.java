package org.ontoevolve.internal.clingo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ontoevolve.internal.clingo.ClingoErrors.check;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ontoevolve.error.SolverException;

/**
 * Converts between atoms and clingo's 64-bit symbols. A number is a tag above its 32 bits, so it is
 * converted without a native call; {@link #numbersArePacked()} confirms that on loading.
 */
final class ClingoSymbols {
  private static final long NUMBER_TAG = 1L << 48;

  /** Names by address, which clingo keeps for the life of the process. */
  private static final Map<Long, String> NAMES = new ConcurrentHashMap<>();

  private ClingoSymbols() {}

  static boolean numbersArePacked() {
    long[] symbol = new long[1];
    for (int probe : new int[] {0, 1, -1, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
      LibClingo.clingo_symbol_create_number(probe, symbol);
      if (symbol[0] != number(probe)) {
        return false;
      }
    }
    return true;
  }

  static long[] numbers(int... values) {
    long[] symbols = new long[values.length];
    for (int i = 0; i < values.length; i++) {
      symbols[i] = number(values[i]);
    }
    return symbols;
  }

  static long function(String name, int... arguments) {
    long[] symbol = new long[1];
    check(
        LibClingo.clingo_symbol_create_function(
            CStrings.encode(name), numbers(arguments), arguments.length, LibClingo.TRUE, symbol));
    return symbol[0];
  }

  static long encode(ClingoAtom atom) {
    int[] arguments = new int[atom.arity()];
    Arrays.setAll(arguments, atom::argument);
    return function(atom.name(), arguments);
  }

  static List<ClingoAtom> decode(long[] symbols) {
    List<ClingoAtom> atoms = new ArrayList<>(symbols.length);
    for (long symbol : symbols) {
      atoms.add(decode(symbol));
    }
    return atoms;
  }

  static ClingoAtom decode(long symbol) {
    if (isNumber(symbol)) {
      return new ClingoAtom("", (int) symbol);
    }
    if (LibClingo.clingo_symbol_type(symbol) != LibClingo.SYMBOL_TYPE_FUNCTION) {
      throw unsupported(symbol);
    }
    return new ClingoAtom(name(symbol), arguments(symbol));
  }

  private static long number(int value) {
    return NUMBER_TAG | Integer.toUnsignedLong(value);
  }

  private static boolean isNumber(long symbol) {
    return symbol == number((int) symbol);
  }

  private static String name(long function) {
    long[] address = new long[1];
    byte[] negative = new byte[1];
    check(LibClingo.clingo_symbol_name(function, address));
    check(LibClingo.clingo_symbol_is_negative(function, negative));
    String name = NAMES.computeIfAbsent(address[0], CStrings::read);
    return negative[0] == 0 ? name : "-" + name;
  }

  private static int[] arguments(long function) {
    long[] address = new long[1];
    long[] size = new long[1];
    check(LibClingo.clingo_symbol_arguments(function, address, size));
    int[] values = new int[(int) size[0]];
    if (values.length > 0) {
      long[] symbols = new Pointer(address[0]).getLongArray(0, values.length);
      for (int i = 0; i < values.length; i++) {
        if (!isNumber(symbols[i])) {
          throw unsupported(function);
        }
        values[i] = (int) symbols[i];
      }
    }
    return values;
  }

  private static SolverException unsupported(long symbol) {
    long[] size = new long[1];
    check(LibClingo.clingo_symbol_to_string_size(symbol, size));
    byte[] text = new byte[(int) size[0]];
    check(LibClingo.clingo_symbol_to_string(symbol, text, text.length));
    return new SolverException(
        "Cannot read "
            + new String(text, 0, text.length - 1, UTF_8)
            + ": show only integers, and atoms whose arguments are integers.");
  }
}

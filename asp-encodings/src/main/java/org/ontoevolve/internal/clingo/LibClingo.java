package org.ontoevolve.internal.clingo;

/**
 * The declarations of {@code clingo.h} that we use, all the same from 5.4 to 5.8. They are callable
 * once {@link ClingoLibrary#load()} has returned.
 *
 * <p>Primitives are what JNA's direct mapping passes fastest. So a pointer, a {@code size_t} and a
 * symbol are each a {@code long}, a C {@code bool} is a {@code byte}, a string is a terminated
 * {@code byte[]}, and an out-parameter is an array of one element.
 */
final class LibClingo {
  static final long NULL = 0;
  static final byte TRUE = 1;

  static final int WARNING_RUNTIME_ERROR = 1;
  static final int TRUTH_VALUE_TRUE = 1;
  static final int TRUTH_VALUE_FALSE = 2;
  static final int SYMBOL_TYPE_FUNCTION = 5;
  static final int SHOW_TYPE_SHOWN = 2;
  static final int SOLVE_MODE_YIELD = 2;
  static final int SOLVE_RESULT_EXHAUSTED = 4;
  static final int SOLVE_RESULT_INTERRUPTED = 8;

  private LibClingo() {}

  static native void clingo_version(int[] major, int[] minor, int[] revision);

  static native String clingo_error_message();

  static native byte clingo_signature_create(
      byte[] name, int arity, byte positive, long[] signature);

  static native long clingo_signature_name(long signature);

  static native int clingo_signature_arity(long signature);

  static native void clingo_symbol_create_number(int number, long[] symbol);

  static native byte clingo_symbol_create_function(
      byte[] name, long[] arguments, long size, byte positive, long[] symbol);

  static native int clingo_symbol_type(long symbol);

  static native byte clingo_symbol_name(long symbol, long[] name);

  static native byte clingo_symbol_is_negative(long symbol, byte[] negative);

  static native byte clingo_symbol_arguments(long symbol, long[] arguments, long[] size);

  static native byte clingo_symbol_to_string_size(long symbol, long[] size);

  static native byte clingo_symbol_to_string(long symbol, byte[] string, long size);

  static native byte clingo_symbolic_atoms_signatures_size(long atoms, long[] size);

  static native byte clingo_symbolic_atoms_signatures(long atoms, long[] signatures, long size);

  static native byte clingo_symbolic_atoms_begin(long atoms, long[] signature, long[] iterator);

  static native byte clingo_symbolic_atoms_find(long atoms, long symbol, long[] iterator);

  static native byte clingo_symbolic_atoms_next(long atoms, long iterator, long[] next);

  static native byte clingo_symbolic_atoms_is_valid(long atoms, long iterator, byte[] valid);

  static native byte clingo_symbolic_atoms_symbol(long atoms, long iterator, long[] symbol);

  static native byte clingo_symbolic_atoms_literal(long atoms, long iterator, int[] literal);

  static native byte clingo_configuration_root(long configuration, int[] key);

  static native byte clingo_configuration_map_at(
      long configuration, int key, byte[] name, int[] subkey);

  static native byte clingo_configuration_value_set(long configuration, int key, byte[] value);

  static native byte clingo_model_symbols_size(long model, int show, long[] size);

  static native byte clingo_model_symbols(long model, int show, long[] symbols, long size);

  static native byte clingo_model_is_true(long model, int literal, byte[] result);

  static native byte clingo_model_cost_size(long model, long[] size);

  static native byte clingo_model_cost(long model, long[] costs, long size);

  static native byte clingo_solve_handle_model(long handle, long[] model);

  static native byte clingo_solve_handle_resume(long handle);

  static native byte clingo_solve_handle_get(long handle, int[] result);

  static native byte clingo_solve_handle_close(long handle);

  static native byte clingo_control_new(
      long[] arguments, long size, long logger, long loggerData, int messageLimit, long[] control);

  static native void clingo_control_free(long control);

  static native byte clingo_control_add(
      long control, byte[] name, long[] parameters, long size, byte[] program);

  static native byte clingo_control_ground(
      long control, long[] parts, long size, long callback, long callbackData);

  static native byte clingo_control_solve(
      long control,
      int mode,
      int[] assumptions,
      long size,
      long callback,
      long callbackData,
      long[] handle);

  static native byte clingo_control_assign_external(long control, int literal, int value);

  static native void clingo_control_interrupt(long control);

  static native byte clingo_control_configuration(long control, long[] configuration);

  static native byte clingo_control_symbolic_atoms(long control, long[] atoms);

  static native byte clingo_control_register_observer(
      long control, long[] observer, byte replace, long data);

  static native byte clingo_control_backend(long control, long[] backend);

  static native byte clingo_backend_begin(long backend);

  static native byte clingo_backend_end(long backend);

  static native byte clingo_backend_add_atom(long backend, long symbol, int[] atom);

  static native byte clingo_backend_rule(
      long backend, byte choice, int[] head, long headSize, int[] body, long bodySize);

  static native byte clingo_backend_minimize(
      long backend, int priority, int[] weightedLiterals, long size);
}

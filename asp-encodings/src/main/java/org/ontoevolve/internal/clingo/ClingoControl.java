package org.ontoevolve.internal.clingo;

import static org.ontoevolve.internal.clingo.ClingoErrors.check;
import static org.ontoevolve.internal.clingo.LibClingo.NULL;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.time.Deadline;

/**
 * One multi-shot grounder and solver. What clingo refuses is thrown as a {@link SolverException};
 * after an error in a program, the control is good only for closing.
 *
 * <p>Controls on different threads run in parallel, while calls on one control take turns. All of
 * them share clingo's symbol table, which has its own lock and never shrinks: each distinct ground
 * atom stays until the process ends, though a number takes no room. So a long-lived process should
 * number the things in each program from zero, which makes the same atoms recur.
 */
public final class ClingoControl implements AutoCloseable {
  private static final int MESSAGE_LIMIT = 20;

  private long address;

  /** Held while clingo may call it. */
  private @Nullable GroundObserver observer;

  /** A control with options as clingo's command line takes them, such as {@code --opt-mode=opt}. */
  public ClingoControl(String... commandLineOptions) {
    ClingoLibrary.load();
    try (NativeArena arena = new NativeArena()) {
      long[] options = arena.strings(List.of(commandLineOptions));
      long[] created = new long[1];
      check(
          LibClingo.clingo_control_new(
              options, options.length, ClingoErrors.logger(), NULL, MESSAGE_LIMIT, created));
      address = created[0];
    }
  }

  /** Parses a program, as if it began with {@code #program part(parameters).} */
  public synchronized void add(String part, List<String> parameters, String program) {
    try (NativeArena arena = new NativeArena()) {
      long[] names = arena.strings(parameters);
      check(
          LibClingo.clingo_control_add(
              open(), CStrings.encode(part), names, names.length, CStrings.encode(program)));
    }
  }

  /** Grounds a part with values for its parameters. Grounding cannot be interrupted. */
  public synchronized void ground(String part, int... arguments) {
    try (NativeArena arena = new NativeArena()) {
      long[] partStruct = {
        arena.string(part), arena.array(ClingoSymbols.numbers(arguments)), arguments.length
      };
      check(LibClingo.clingo_control_ground(open(), partStruct, 1, NULL, NULL));
    }
  }

  /** Sets an entry of the configuration, such as {@code solve.opt_mode}, for later searches. */
  public synchronized void configure(String key, String value) {
    long[] configuration = new long[1];
    int[] entry = new int[1];
    try {
      check(LibClingo.clingo_control_configuration(open(), configuration));
      long tree = configuration[0];
      check(LibClingo.clingo_configuration_root(tree, entry));
      check(LibClingo.clingo_configuration_map_at(tree, entry[0], CStrings.encode(key), entry));
      check(LibClingo.clingo_configuration_value_set(tree, entry[0], CStrings.encode(value)));
    } catch (SolverException refused) {
      throw new SolverException(refused.getMessage() + " (" + key + "=" + value + ")");
    }
  }

  /**
   * Sets the external atom {@code name(argument)} for later searches. As in clingo's own APIs, an
   * atom that is not a ground external is ignored: an inconsistent program grounds nothing more.
   */
  public synchronized void assignExternal(String name, int argument, boolean value) {
    OptionalInt literal = literal(new ClingoAtom(name, argument));
    if (literal.isPresent()) {
      int truth = value ? LibClingo.TRUTH_VALUE_TRUE : LibClingo.TRUTH_VALUE_FALSE;
      check(LibClingo.clingo_control_assign_external(open(), literal.getAsInt(), truth));
    }
  }

  /**
   * Searches for the best model of all that is ground, until done or until the deadline expires. An
   * expiry shows in the outcome and is not thrown; the control stays usable.
   */
  public synchronized SolveResult solve(Deadline deadline) {
    return ModelSearch.run(open(), new int[0], null, deadline);
  }

  /** Opens the way for ground rules. Nothing else may use the control until it is closed. */
  synchronized ClingoBackend backend() {
    return new ClingoBackend(open());
  }

  /** Records what is ground from now on. A control has one observer at most. */
  synchronized GroundObserver observe() {
    if (observer == null) {
      observer = new GroundObserver();
      check(LibClingo.clingo_control_register_observer(open(), observer.struct(), (byte) 0, NULL));
    }
    return observer;
  }

  /** The program literal of an atom, if grounding has produced the atom. */
  synchronized OptionalInt literal(ClingoAtom atom) {
    return new SymbolicAtoms(open()).literal(ClingoSymbols.encode(atom));
  }

  synchronized List<SymbolicAtoms.Signature> signatures() {
    return new SymbolicAtoms(open()).signatures();
  }

  /**
   * Like {@link #solve(Deadline)}, by the literals of a {@link LinearEncoding.AtomTable}.
   *
   * @param assumed the literals that hold in this search
   * @param watched the atoms to report; the answer has the position of each true one, as a number
   */
  public synchronized SolveResult solve(int[] assumed, int[] watched, Deadline deadline) {
    return ModelSearch.run(open(), assumed, watched, deadline);
  }

  /** The atoms of a signature that grounding has produced, whether true in a model or not. */
  public synchronized List<ClingoAtom> atoms(String name, int arity) {
    return new SymbolicAtoms(open()).withSignature(name, arity);
  }

  /** Frees the native memory. It waits for a running search, so cancel that one's deadline. */
  @Override
  public synchronized void close() {
    if (address != NULL) {
      LibClingo.clingo_control_free(address);
      address = NULL;
    }
  }

  private long open() {
    if (address == NULL) {
      throw new IllegalStateException("This clingo control is closed.");
    }
    return address;
  }
}

package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ontoevolve.internal.clingo.ClingoControl;
import org.ontoevolve.internal.clingo.LinearEncoding;
import org.ontoevolve.internal.clingo.LinearEncoding.AtomTable;
import org.ontoevolve.internal.clingo.SolveResult;
import org.ontoevolve.internal.clingo.SolveStatus;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.strategy.MinimizeHierarchy;
import org.ontoevolve.internal.text.BundledResources;
import org.ontoevolve.internal.time.Deadline;

/**
 * Solves a {@link ChoiceProgram} with {@code focused.lp}, {@code tie.lp} and the ordering's
 * encodings. A choice is the set of the edits that it makes.
 *
 * <p>Each call has a solver of its own, so its answer does not depend on earlier calls or on other
 * threads. Each throws {@link Deadline.Expired} if the deadline comes before its proof.
 */
public final class ChoiceSolver {
  private static final String ENCODING =
      BundledResources.text(ChoiceSolver.class, "focused.lp")
          + BundledResources.text(ChoiceSolver.class, "tie.lp")
          + MinimizeHierarchy.ENCODING
          + MinimizeHierarchy.TIE_BREAK;

  /** Its aggregate makes it no linear encoding, so a program with gates is ground as a whole. */
  private static final String GATES = BundledResources.text(ChoiceSolver.class, "gate.lp");

  /** The encoding with and without depths by level. */
  private static final Map<Boolean, LinearEncoding> ENCODINGS = new ConcurrentHashMap<>();

  /** The first answer set, with no edit that could simply be left out. */
  private static final String[] SATISFY = {
    "--warn=none", "--opt-mode=ignore", "--heuristic=Domain", "--dom-mod=false,show"
  };

  private final boolean depthsByLevel;
  private final boolean groundsAfresh;

  /** A solver that ranks choices by an ordering. */
  public ChoiceSolver(Ordering ordering) {
    this(ordering.depthsByLevel(), false);
  }

  ChoiceSolver(boolean depthsByLevel, boolean groundsAfresh) {
    this.depthsByLevel = depthsByLevel;
    this.groundsAfresh = groundsAfresh;
  }

  /** A slower solver with the same optima, for which gringo grounds each program as a whole. */
  public ChoiceSolver groundingAfresh() {
    return new ChoiceSolver(depthsByLevel, true);
  }

  /** A choice of the least cost, or nothing if no choice meets the clauses. */
  public Optional<IntSet> optimum(ChoiceProgram program, Deadline deadline) {
    deadline.check();
    // Each kind of fact is weighed at one priority at most.
    try (ClingoControl control =
        new ClingoControl(MinimizeHierarchy.options(Math.max(1, program.facts().kinds())))) {
      AtomTable atoms =
          groundsAfresh || program.hasGates()
              ? ground(program, control)
              : encoding().instantiate(program.facts(), control);
      return openLevelByLevel(program, control, atoms, /* optimizes= */ true, deadline);
    }
  }

  /** The optimum and then its ties, up to a number of choices, in the order of the fixed choice. */
  public List<IntSet> optima(ChoiceProgram program, int limit, Deadline deadline) {
    List<IntSet> optima = new ArrayList<>();
    ChoiceProgram remaining = new ChoiceProgram(program);
    while (optima.size() < limit) {
      Optional<IntSet> next = optimum(remaining, deadline);
      if (next.isEmpty() || optima.contains(next.get())) {
        break;
      }
      optima.add(next.get());
      remaining.avoid(remaining.candidates(), next.get()::contains);
    }
    return optima;
  }

  /** Some choice that meets the clauses, if there is one. */
  public Optional<IntSet> any(ChoiceProgram program, Deadline deadline) {
    deadline.check();
    try (ClingoControl control = new ClingoControl(SATISFY)) {
      // The heuristic goes by the shown atoms, of which the solver hears only from its own gringo.
      AtomTable atoms = ground(program, control);
      return openLevelByLevel(program, control, atoms, /* optimizes= */ false, deadline);
    }
  }

  private AtomTable ground(ChoiceProgram program, ClingoControl control) {
    if (program.hasGates()) {
      control.add("base", List.of(), GATES);
    }
    return encoding().ground(program.facts(), control);
  }

  private LinearEncoding encoding() {
    return ENCODINGS.computeIfAbsent(
        depthsByLevel,
        byLevel ->
            new LinearEncoding(
                ENCODING + MinimizeHierarchy.constants(byLevel), ChoiceProgram.INPUTS));
  }

  /** Opens one more level at a time, from the mildest, until there is an answer set. */
  private static Optional<IntSet> openLevelByLevel(
      ChoiceProgram program,
      ClingoControl control,
      AtomTable atoms,
      boolean optimizes,
      Deadline deadline) {
    int[] edits = program.candidates();
    int[] happens = literals(atoms, "happens", edits);
    int[] open = literals(atoms, "open", program.levels());
    // Proving a mild level too little can be hard, and any result will do without that proof.
    int first = optimizes ? Math.min(1, open.length) : open.length;
    for (int count = first; count <= open.length; count++) {
      int[] assumed = open.clone();
      for (int closed = count; closed < open.length; closed++) {
        assumed[closed] = -open[closed];
      }
      SolveResult answer = control.solve(assumed, happens, deadline);
      if (optimizes ? answer.outcome() == SolveStatus.OPTIMAL : answer.hasModel()) {
        IntSet choice = new IntOpenHashSet();
        answer.atoms().forEach(position -> choice.add(edits[position.argument(0)]));
        return Optional.of(choice);
      }
      if (answer.outcome() != SolveStatus.UNSATISFIABLE) {
        throw new Deadline.Expired();
      }
    }
    return Optional.empty();
  }

  private static int[] literals(AtomTable atoms, String predicate, int[] arguments) {
    int[] literals = new int[arguments.length];
    Arrays.setAll(literals, i -> atoms.literal(predicate, arguments[i]).orElseThrow());
    return literals;
  }
}

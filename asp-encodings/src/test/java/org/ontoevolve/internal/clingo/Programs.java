package org.ontoevolve.internal.clingo;

import java.util.List;
import org.ontoevolve.internal.time.Deadline;

/** Programs and short-cuts that the binding's tests share. */
final class Programs {
  /** Twenty pigeons in nineteen holes, if {@code hard(1)} holds. No search here can refute it. */
  static final String PIGEONS =
      """
      #external hard(1).
      { in(P,1..19) } = 1 :- P = 1..20, hard(1).
      :- in(P,H), in(Q,H), P < Q.
      """;

  /** Leaving one pigeon out is easy to find, and as hard to prove best. */
  static final String FEWEST_PIGEONS_LEFT_OUT =
      """
      { in(P,1..19) } 1 :- P = 1..20.
      :- in(P,H), in(Q,H), P < Q.
      out(P) :- P = 1..20, not in(P,_).
      #minimize { 1,P : out(P) }.
      #show out/1.
      """;

  private Programs() {}

  static ClingoControl grounded(String program, String... options) {
    ClingoControl control = new ClingoControl(options);
    try {
      control.add("base", List.of(), program);
      control.ground("base");
      return control;
    } catch (RuntimeException failure) {
      control.close();
      throw failure;
    }
  }

  static SolveResult solve(String program, String... options) {
    try (ClingoControl control = grounded(program, options)) {
      return control.solve(Deadline.none());
    }
  }

  static List<String> shown(SolveResult answer) {
    return answer.atoms().stream().map(ClingoAtom::toString).sorted().toList();
  }
}

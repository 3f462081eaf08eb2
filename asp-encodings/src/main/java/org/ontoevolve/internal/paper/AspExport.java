package org.ontoevolve.internal.paper;

import java.util.List;
import java.util.function.IntFunction;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.text.BundledResources;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.translation.ProblemTranslation;

/** A problem as one program with all levels open, for people and for plain clingo. */
public final class AspExport {
  private AspExport() {}

  /**
   * The program. The solver runs only under {@code exists new}, to find the placeholders.
   *
   * @param termName names a term of the request; the names appear in comments alone
   * @throws Deadline.Expired if the deadline comes before all placeholders are found
   */
  public static String program(
      EvolutionProblem problem, IntFunction<String> termName, Deadline deadline) {
    ProblemTranslation translation = withPlaceholders(problem, deadline);
    StringBuilder text = new StringBuilder(BundledResources.text(AspExport.class, "export.lp"));
    text.append(heading("Dependencies"));
    List<Ded> deds = problem.theory().deds();
    for (int index = 0; index < deds.size(); index++) {
      text.append(legend(index, deds.get(index).name() + ": " + deds.get(index).description()));
    }
    text.append(heading("Terms"));
    translation.terms().stream().forEach(term -> text.append(legend(term, termName.apply(term))));
    return text.append(heading("Instance"))
        .append(translation.instance(Deadline.none()))
        .append(heading("Deterministic and potential side-effects"))
        .append(translation.start(/* deterministic= */ true))
        .append(translation.expand())
        .append(heading("Guess and check"))
        .append(translation.check())
        .append(heading("Minimal change"))
        .append(translation.optimize())
        .toString();
  }

  private static ProblemTranslation withPlaceholders(EvolutionProblem problem, Deadline deadline) {
    ProblemTranslation translation = new ProblemTranslation(problem);
    if (!translation.makesPlaceholders()) {
      return translation;
    }
    try (GroundedProblem grounding =
        new GroundedProblem(problem, /* deterministic= */ true, deadline)) {
      grounding.open(Ordering.MAX_LEVEL);
      return grounding.translation();
    }
  }

  private static String heading(String title) {
    return "\n% ======== " + title + " ========\n";
  }

  /** A comment that stays on its line, and neither opens nor closes a block comment. */
  private static String legend(int number, String name) {
    String safe =
        name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").replace("%*", "% *").replace("*%", "* %");
    return "% " + number + " = " + safe + "\n";
  }
}

package org.ontoevolve.internal.report.change;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.ontoevolve.internal.ded.ShapeSource;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.inference.PlaceholderFactory;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.loss.LossWarnings;
import org.ontoevolve.internal.report.model.ReportProse;

/** The warnings for a best result that may still not be what its author meant. */
final class ResultWarnings {
  private static final int PER_KIND = 5;
  private static final Set<String> FORCING_A_DELETION =
      Set.of("MaxCountConstraintComponent", "DisjointConstraintComponent");

  private final SolvedStep step;
  private final boolean full;
  private final FactTable table;
  private final List<String> warnings = new ArrayList<>();

  private ResultWarnings(SolvedStep step, boolean full) {
    this.full = full;
    this.step = step;
    this.table = step.request.table();
  }

  /** The warnings, with only a few of each kind unless they are to be {@code full}. */
  static List<String> of(SolvedStep step, boolean full) {
    ResultWarnings found = new ResultWarnings(step, full);
    found.warnings.addAll(
        LossWarnings.of(
            step.request, step.done.writeBack(), term -> step.names().term(term), full));
    IntList deletedTerms = new IntArrayList();
    IntList guesses = new IntArrayList();
    IntList placeholders = new IntArrayList();
    for (int fact : step.sideEffects.toIntArray()) {
      if (found.deletesUnnamedTerm(fact)) {
        deletedTerms.add(fact);
      } else if (step.reason(fact).witness()) {
        (found.hasPlaceholder(fact) ? placeholders : guesses).add(fact);
      }
    }
    found.warn(deletedTerms, found::deletedTerm, "terms that you did not name are deleted");
    found.warn(guesses, found::guess, "facts are guesses");
    found.warn(placeholders, found::placeholder, "facts hold placeholders");
    if (step.sideEffects.intStream().anyMatch(found::isLockedForShapes)) {
      found.warnings.add(
          "To meet a shape, this deletes or invents data. With --shapes, a value is corrected where"
              + " it can be, and such edits need --allow.");
    }
    step.done.tie().ifPresent(found::warnOfTie);
    return found.warnings;
  }

  private void warn(IntList facts, IntFunction<String> message, String rest) {
    int shown = full || facts.size() <= PER_KIND + 1 ? facts.size() : PER_KIND;
    facts.subList(0, shown).forEach(fact -> warnings.add(message.apply(fact)));
    if (shown < facts.size()) {
      warnings.add(ReportProse.number(facts.size() - shown) + " more " + rest + ".");
    }
  }

  private boolean deletesUnnamedTerm(int fact) {
    return table.relation(fact).isDeclaration()
        && !step.result.holds(fact)
        && !step.request.deletedTerms().contains(table.argument(fact, 0));
  }

  /**
   * Whether a shape causes it, and the profile {@code shacl} would not make such an edit unasked.
   */
  private boolean isLockedForShapes(int fact) {
    ShapeSource shape = step.reason(fact).instance().ded().source();
    if (shape == null) {
      return false;
    }
    if (step.result.holds(fact)) {
      return hasPlaceholder(fact);
    }
    return table.relation(fact) != FactRelation.LINK
        || (step.request.edits().isEmpty()
            && !FORCING_A_DELETION.contains(shape.component().getLocalName()));
  }

  private boolean hasPlaceholder(int fact) {
    return PlaceholderFactory.standsIn(FactTriples.triple(step.result, fact));
  }

  private String deletedTerm(int declaration) {
    FactRelation kind = table.relation(declaration);
    int term = table.argument(declaration, 0);
    FactOverlay before = step.request.world();
    String along =
        switch (kind) {
          case PROPERTY -> along(before.facts(FactRelation.LINK, 1, term), "along with ", "value");
          case CLASS ->
              along(before.facts(FactRelation.TYPE, 1, term), "as the type of ", "instance");
          default -> "";
        };
    return "The %s %s is deleted too%s, although you did not name it."
        .formatted(kind.keyword(), step.names().term(before.lexicon().node(term)), along);
  }

  private static String along(IntList facts, String preposition, String noun) {
    return facts.isEmpty() ? "" : ", " + preposition + ReportProse.count(facts.size(), noun);
  }

  private String guess(int fact) {
    return step.fact(fact) + " is a guess: " + constraint(fact) + " needs some witness.";
  }

  private String placeholder(int fact) {
    return step.fact(fact) + " holds a placeholder for " + constraint(fact) + "; replace it.";
  }

  private String constraint(int fact) {
    return step.reason(fact).instance().ded().name();
  }

  private void warnOfTie(IntList tieFlips) {
    FactOverlay tie = step.request.world(tieFlips);
    IntList differing = new IntArrayList(step.costModel.edits(tieFlips));
    differing.addAll(step.sideEffects);
    differing.removeIf(fact -> tie.holds(fact) == step.result.holds(fact));
    List<String> steps = new ArrayList<>();
    for (int fact : differing.subList(0, Math.min(4, differing.size())).toIntArray()) {
      boolean original = step.costModel.isOriginal(fact);
      String verb =
          tie.holds(fact) ? (original ? "keep " : "add ") : original ? "delete " : "not add ";
      steps.add(verb + step.fact(fact));
    }
    if (differing.size() > steps.size()) {
      steps.add("differ in " + ReportProse.count(differing.size() - steps.size(), "more fact"));
    }
    warnings.add(
        "Another result ties with this one."
            + (steps.isEmpty() ? "" : " It would " + String.join("; ", steps) + "."));
  }
}

package org.ontoevolve.internal.report;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.Relation;
import org.ontoevolve.internal.fact.World;
import org.ontoevolve.internal.inference.Placeholders;
import org.ontoevolve.internal.kb.Statements;

/** The warnings for a best result that may still not be what its author meant. */
final class Surprises {
  private static final int PER_KIND = 5;

  private final Narrative story;
  private final boolean full;
  private final FactTable table;
  private final List<String> warnings = new ArrayList<>();

  private Surprises(Narrative story, boolean full) {
    this.full = full;
    this.story = story;
    this.table = story.request.table();
  }

  /** The warnings, with only a few of each kind unless they are to be {@code full}. */
  static List<String> of(Narrative story, boolean full) {
    Surprises surprises = new Surprises(story, full);
    IntList deletedTerms = new IntArrayList();
    IntList guesses = new IntArrayList();
    IntList placeholders = new IntArrayList();
    for (int fact : story.sideEffects.toIntArray()) {
      if (surprises.deletesUnnamedTerm(fact)) {
        deletedTerms.add(fact);
      } else if (story.reason(fact).witness()) {
        (surprises.hasPlaceholder(fact) ? placeholders : guesses).add(fact);
      }
    }
    surprises.warn(deletedTerms, surprises::deletedTerm, "terms that you did not name are deleted");
    surprises.warn(guesses, surprises::guess, "facts are guesses");
    surprises.warn(placeholders, surprises::placeholder, "facts hold placeholders");
    story.done.rival().ifPresent(surprises::warnOfTie);
    return surprises.warnings;
  }

  private void warn(IntList facts, IntFunction<String> message, String rest) {
    int shown = full || facts.size() <= PER_KIND + 1 ? facts.size() : PER_KIND;
    facts.subList(0, shown).forEach(fact -> warnings.add(message.apply(fact)));
    if (shown < facts.size()) {
      warnings.add(Page.number(facts.size() - shown) + " more " + rest + ".");
    }
  }

  private boolean deletesUnnamedTerm(int fact) {
    return table.relation(fact).isDeclaration()
        && !story.result.holds(fact)
        && !story.request.deletedTerms().contains(table.argument(fact, 0));
  }

  private boolean hasPlaceholder(int fact) {
    return Placeholders.standsIn(Statements.triple(story.result, fact));
  }

  private String deletedTerm(int declaration) {
    Relation kind = table.relation(declaration);
    int term = table.argument(declaration, 0);
    World before = story.request.world();
    String along =
        switch (kind) {
          case PROPERTY -> along(before.facts(Relation.LINK, 1, term), "along with ", "value");
          case CLASS -> along(before.facts(Relation.TYPE, 1, term), "as the type of ", "instance");
          default -> "";
        };
    return "The %s %s is deleted too%s, although you did not name it."
        .formatted(kind.keyword(), story.names().term(before.lexicon().node(term)), along);
  }

  private static String along(IntList facts, String preposition, String noun) {
    return facts.isEmpty() ? "" : ", " + preposition + Page.count(facts.size(), noun);
  }

  private String guess(int fact) {
    return story.fact(fact) + " is a guess: " + constraint(fact) + " needs some witness.";
  }

  private String placeholder(int fact) {
    return story.fact(fact) + " holds a placeholder for " + constraint(fact) + "; replace it.";
  }

  private String constraint(int fact) {
    return story.reason(fact).instance().ded().name();
  }

  private void warnOfTie(IntList rivalFlips) {
    World rival = story.request.world(rivalFlips);
    IntList differing = new IntArrayList(story.prices.edits(rivalFlips));
    differing.addAll(story.sideEffects);
    differing.removeIf(fact -> rival.holds(fact) == story.result.holds(fact));
    List<String> steps = new ArrayList<>();
    for (int fact : differing.subList(0, Math.min(4, differing.size())).toIntArray()) {
      boolean original = story.prices.isOriginal(fact);
      String verb =
          rival.holds(fact) ? (original ? "keep " : "add ") : original ? "delete " : "not add ";
      steps.add(verb + story.fact(fact));
    }
    if (differing.size() > steps.size()) {
      steps.add("differ in " + Page.count(differing.size() - steps.size(), "more fact"));
    }
    warnings.add(
        "Another result ties with this one."
            + (steps.isEmpty() ? "" : " It would " + String.join("; ", steps) + "."));
  }
}

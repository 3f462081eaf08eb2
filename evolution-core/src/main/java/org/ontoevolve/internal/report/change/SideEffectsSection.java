package org.ontoevolve.internal.report.change;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.validation.FindingsSection;

/**
 * Lists side-effects under their constraints, each with the facts that force it. Those that are
 * shown are numbered, and bring their causes along, so every chain can be followed to the request.
 */
final class SideEffectsSection {
  private static final int SHOW_ALL_UP_TO = 20;
  private static final int PER_GROUP = 4;

  /** The additions or the deletions that one constraint forces. */
  private record Group(String constraint, boolean added) {}

  private final SolvedStep step;
  private final ReportOutline outline;
  private final Map<Group, IntList> groups = new LinkedHashMap<>();
  private final IntSet shown = new IntOpenHashSet();
  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
  private final IntSet asked = new IntOpenHashSet();
  private String heading = "";

  private SideEffectsSection(SolvedStep step, ReportOutline outline) {
    this.step = step;
    this.outline = outline;
  }

  static void write(SolvedStep step, ReportOutline outline) {
    SideEffectsSection text = new SideEffectsSection(step, outline);
    text.select();
    text.groups.values().forEach(text::write);
  }

  private void select() {
    step.request.demands().stream().filter(RequestedFact::asked).forEach(d -> asked.add(d.fact()));
    for (int fact : step.sideEffects.toIntArray()) {
      Group group = new Group(step.reason(fact).instance().ded().name(), step.result.holds(fact));
      groups.computeIfAbsent(group, unused -> new IntArrayList()).add(fact);
    }
    IntSet explained = step.done.explanation().reasons().keySet();
    int usual = step.sideEffects.size() <= SHOW_ALL_UP_TO ? SHOW_ALL_UP_TO : PER_GROUP;
    for (IntList facts : groups.values()) {
      for (int fact : facts.subList(0, outline.shown(facts.size(), usual)).toIntArray()) {
        for (int at = fact; explained.contains(at) && shown.add(at); ) {
          at = step.reason(at).cause();
        }
      }
    }
    for (IntList facts : groups.values()) {
      facts.intStream().filter(shown::contains).forEach(f -> numbers.put(f, numbers.size() + 1));
    }
  }

  private void write(IntList facts) {
    String constraint = FindingsSection.describe(step.reason(facts.getInt(0)).instance().ded());
    if (!constraint.equals(heading)) {
      heading = constraint;
      outline.item(1, constraint);
    }
    int hidden = 0;
    for (int fact : facts.toIntArray()) {
      if (!shown.contains(fact)) {
        hidden++;
        continue;
      }
      outline.item(2, numbers.get(fact) + ". " + step.edit(fact));
      String word = "because ";
      for (int ground : step.grounds(fact).toIntArray()) {
        outline.item(4, word + step.fact(ground) + " " + state(ground));
        word = "and ";
      }
    }
    outline.more(2, hidden);
  }

  private String state(int fact) {
    boolean holds = step.result.holds(fact);
    boolean held = step.request.kb().contains(fact);
    String source =
        numbers.containsKey(fact)
            ? " (" + numbers.get(fact) + ")"
            : asked.contains(fact) ? " (asked)" : "";
    if (holds == held) {
      return (holds ? "holds" : "does not hold") + source;
    }
    if (holds) {
      return "is added" + source;
    }
    boolean lost = source.isEmpty() && !step.done.explanation().reasons().containsKey(fact);
    return lost ? "is no longer implied" : "is deleted" + source;
  }
}

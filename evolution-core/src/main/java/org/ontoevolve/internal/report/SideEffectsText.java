package org.ontoevolve.internal.report;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ontoevolve.internal.change.Demand;

/**
 * Lists side-effects under their constraints, each with the facts that force it. Those that are
 * shown are numbered, and bring their causes along, so every chain can be followed to the request.
 */
final class SideEffectsText {
  private static final int SHOW_ALL_UP_TO = 20;
  private static final int PER_GROUP = 4;

  /** The additions or the deletions that one constraint forces. */
  private record Group(String constraint, boolean added) {}

  private final Narrative story;
  private final Page page;
  private final Map<Group, IntList> groups = new LinkedHashMap<>();
  private final IntSet shown = new IntOpenHashSet();
  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
  private final IntSet asked = new IntOpenHashSet();
  private String heading = "";

  private SideEffectsText(Narrative story, Page page) {
    this.story = story;
    this.page = page;
  }

  static void write(Narrative story, Page page) {
    SideEffectsText text = new SideEffectsText(story, page);
    text.select();
    text.groups.values().forEach(text::write);
  }

  private void select() {
    story.request.demands().stream().filter(Demand::asked).forEach(d -> asked.add(d.fact()));
    for (int fact : story.sideEffects.toIntArray()) {
      Group group = new Group(story.reason(fact).instance().ded().name(), story.result.holds(fact));
      groups.computeIfAbsent(group, unused -> new IntArrayList()).add(fact);
    }
    IntSet explained = story.done.explanation().reasons().keySet();
    int usual = story.sideEffects.size() <= SHOW_ALL_UP_TO ? SHOW_ALL_UP_TO : PER_GROUP;
    for (IntList facts : groups.values()) {
      for (int fact : facts.subList(0, page.shown(facts.size(), usual)).toIntArray()) {
        for (int at = fact; explained.contains(at) && shown.add(at); ) {
          at = story.reason(at).cause();
        }
      }
    }
    for (IntList facts : groups.values()) {
      facts.intStream().filter(shown::contains).forEach(f -> numbers.put(f, numbers.size() + 1));
    }
  }

  private void write(IntList facts) {
    String constraint = Page.describe(story.reason(facts.getInt(0)).instance().ded());
    if (!constraint.equals(heading)) {
      heading = constraint;
      page.line(1, constraint);
    }
    int hidden = 0;
    for (int fact : facts.toIntArray()) {
      if (!shown.contains(fact)) {
        hidden++;
        continue;
      }
      page.line(2, numbers.get(fact) + ". " + story.edit(fact));
      String word = "because ";
      for (int ground : story.grounds(fact).toIntArray()) {
        page.line(4, word + story.fact(ground) + " " + state(ground));
        word = "and ";
      }
    }
    page.more(2, hidden);
  }

  private String state(int fact) {
    boolean holds = story.result.holds(fact);
    boolean held = story.request.kb().contains(fact);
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
    boolean lost = source.isEmpty() && !story.done.explanation().reasons().containsKey(fact);
    return lost ? "is no longer implied" : "is deleted" + source;
  }
}

package org.ontoevolve.internal.report.validation;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.validation.HierarchyCycles;
import org.ontoevolve.internal.validation.ViolationGroup;

/** Lists findings under their constraints, each as the written triples that cause it. */
public final class FindingsSection {
  private static final int PER_CONSTRAINT = 10;

  /** Finding each single cut takes a pass over the cycle, so larger ones go without. */
  private static final int MAX_LINKS_FOR_CUTS = 2000;

  private final Kb kb;
  private final TermDisplay names;
  private final ReportOutline outline;
  private final IntPredicate deleted;

  /**
   * A writer for one knowledge base's findings.
   *
   * @param deleted tells the written facts that a repair deletes
   */
  public FindingsSection(Kb kb, ReportOutline outline, IntPredicate deleted) {
    this.kb = kb;
    this.names = new TermDisplay(kb, List.of());
    this.outline = outline;
    this.deleted = deleted;
  }

  public void write(List<ViolationGroup> findings) {
    Map<String, List<ViolationGroup>> byConstraint = new LinkedHashMap<>();
    for (ViolationGroup finding : findings) {
      byConstraint
          .computeIfAbsent(finding.constraint().name(), k -> new ArrayList<>())
          .add(finding);
    }
    for (List<ViolationGroup> group : byConstraint.values()) {
      outline.item(1, describe(group.get(0).constraint()));
      outline.each(2, group, PER_CONSTRAINT, this::write);
    }
  }

  /** A constraint in words, with its name. */
  public static String describe(Ded ded) {
    return ded.description() + " [" + ded.name() + "]";
  }

  /** The findings for programs; {@code repaired} tells the written facts that a repair deletes. */
  public static JsonArray json(Kb kb, List<ViolationGroup> findings, IntPredicate repaired) {
    JsonArray array = new JsonArray();
    for (ViolationGroup finding : findings) {
      JsonObject json = new JsonObject();
      json.addProperty("constraint", finding.constraint().name());
      json.addProperty("description", finding.constraint().description());
      json.addProperty("cycle", finding instanceof ViolationGroup.Cycle);
      json.add("triples", triples(kb, finding.causes()));
      if (finding instanceof ViolationGroup.Cycle cycle) {
        json.addProperty("restatesEquivalence", cycle.equivalence());
        if (cycle.causes().intStream().anyMatch(repaired)) {
          json.add("otherCuts", triples(kb, otherCuts(kb, cycle, repaired)));
        }
      }
      array.add(json);
    }
    return array;
  }

  private static JsonArray triples(Kb kb, IntList facts) {
    return JsonValues.strings(
        facts
            .intStream()
            .mapToObj(
                fact -> NTriples.line(kb.document().quad(kb.rows(fact).getInt(0)).asTriple())));
  }

  /** The links of a cycle, other than those deleted, that would each have ended it alone. */
  private static IntList otherCuts(Kb kb, ViolationGroup.Cycle cycle, IntPredicate deleted) {
    IntList cuts =
        cycle.causes().size() <= MAX_LINKS_FOR_CUTS
            ? HierarchyCycles.singleCuts(kb.table(), cycle)
            : new IntArrayList();
    cuts.removeIf(deleted);
    return cuts;
  }

  private void write(ViolationGroup finding) {
    if (finding instanceof ViolationGroup.Cycle cycle) {
      writeCycle(cycle);
    } else if (finding instanceof ViolationGroup.Breach breach) {
      outline.item(
          2, "Violated" + binding(breach.example()) + (breach.causes().isEmpty() ? "." : ", by:"));
      outline.list(3, breach.causes(), this::written);
    }
  }

  private void writeCycle(ViolationGroup.Cycle cycle) {
    outline.item(
        2, "A cycle of " + ReportProse.count(cycle.members().size(), "term") + ", written as:");
    IntList links = inCycleOrder(cycle);
    outline.list(3, links, this::written);
    if (cycle.equivalence()) {
      outline.item(
          3, "This cycle restates an equivalence that the file declares. A repair keeps that.");
    }
    if (cycle.causes().intStream().anyMatch(deleted)) {
      IntList cuts = otherCuts(kb, cycle, deleted);
      outline.item(
          2,
          cuts.isEmpty()
              ? "No other single cut ends this cycle."
              : "The cut is a guess. Deleting any one of these would also end the cycle:");
      outline.list(3, cuts, this::written);
    }
  }

  /** The links as a walk, from a deleted one if there is any. */
  private IntList inCycleOrder(ViolationGroup.Cycle cycle) {
    IntList rest = new IntArrayList(cycle.causes());
    IntList walk = new IntArrayList();
    int next =
        rest.intStream().filter(deleted).findFirst().orElse(rest.isEmpty() ? -1 : rest.getInt(0));
    while (walk.size() < MAX_LINKS_FOR_CUTS && rest.rem(next)) {
      walk.add(next);
      int end = kb.table().argument(next, 1);
      next =
          rest.intStream()
              .filter(link -> kb.table().argument(link, 0) == end)
              .findFirst()
              .orElse(rest.isEmpty() ? next : rest.getInt(0));
    }
    walk.addAll(rest);
    return walk;
  }

  private String written(int fact) {
    Quad quad = kb.document().quad(kb.rows(fact).getInt(0));
    return names.triple(quad.asTriple())
        + (ImportGraphs.isImport(quad.getGraph())
            ? "   (in the import " + ImportGraphs.fileOf(quad.getGraph()) + ")"
            : "")
        + (deleted.test(fact) ? "   <- deleted" : "");
  }

  private String binding(DedInstance instance) {
    List<String> values = new ArrayList<>();
    for (int slot = 0; slot < instance.binding().length; slot++) {
      if (instance.ded().slots().get(slot) instanceof BindingSlot.Variable variable
          && instance.binding()[slot] >= 0) {
        values.add(variable.name() + " = " + names.term(kb.terms().node(instance.binding()[slot])));
      }
    }
    return values.isEmpty() ? "" : " for " + String.join(", ", values);
  }
}

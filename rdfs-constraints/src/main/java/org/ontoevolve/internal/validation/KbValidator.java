package org.ontoevolve.internal.validation;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.Kb;

/** Checks a whole knowledge base, and groups its violations by cause. */
public final class KbValidator {
  private record Cause(String constraint, IntList key) {}

  private record Group(DedInstance example, IntSortedSet causes) {}

  private final Kb kb;
  private final FactTable table;
  private final List<ViolationGroup> findings = new ArrayList<>();
  private final Set<Cause> inKnownCycle = new HashSet<>();
  private final Map<Cause, Group> groups = new LinkedHashMap<>();

  private KbValidator(Kb kb) {
    this.kb = kb;
    this.table = kb.table();
  }

  /** The findings, cycles first. There are none if the knowledge base is valid. */
  public static List<ViolationGroup> findings(Kb kb) {
    return findings(kb, violation -> true);
  }

  /** The findings of only those violations that count. */
  public static List<ViolationGroup> findings(Kb kb, Predicate<DedInstance> counts) {
    KbValidator validator = new KbValidator(kb);
    new ViolationFinder(kb.theory().constraints(), kb.world())
        .everywhere(violation -> !counts.test(violation) || validator.record(violation));
    for (Group group : validator.groups.values()) {
      validator.findings.add(
          new ViolationGroup.Breach(group.example(), new IntArrayList(group.causes())));
    }
    return List.copyOf(validator.findings);
  }

  /** The declarations of classes and properties that the file implies but does not write. */
  public static IntList undeclared(Kb kb) {
    IntList facts = new IntArrayList(kb.table().ownFacts(FactRelation.CLASS));
    facts.addAll(kb.table().ownFacts(FactRelation.PROPERTY));
    facts.removeIf(kb::isWritten);
    return facts;
  }

  private boolean record(DedInstance violation) {
    Ded ded = violation.ded();
    if (isCycle(violation)) {
      int link = violation.body()[0];
      if (!inKnownCycle.contains(new Cause(ded.name(), IntList.of(table.argument(link, 0))))) {
        ViolationGroup.Cycle cycle = HierarchyCycles.around(kb, ded, link);
        cycle.members().forEach(term -> inKnownCycle.add(new Cause(ded.name(), IntList.of(term))));
        findings.add(cycle);
      }
      return true;
    }
    IntList causes = kb.derivations().writtenCauses(violation.body());
    Cause cause = new Cause(ded.name(), onlyEquates(ded) ? owner(violation) : causes);
    groups
        .computeIfAbsent(cause, unused -> new Group(violation, new IntAVLTreeSet()))
        .causes()
        .addAll(causes);
    return true;
  }

  /** Whether the violation forbids nothing but links that also hold the other way round. */
  private boolean isCycle(DedInstance violation) {
    for (int fact : violation.body()) {
      FactRelation relation = table.relation(fact);
      if (!relation.isHierarchy()
          || !kb.contains(
              table.find(relation, table.argument(fact, 1), table.argument(fact, 0), 0))) {
        return false;
      }
    }
    return violation.body().length > 0 && violation.ded().head().isEmpty();
  }

  private static boolean onlyEquates(Ded ded) {
    return !ded.head().isEmpty()
        && ded.head().stream().allMatch(option -> option.atoms().isEmpty());
  }

  /** The terms that the head does not mention: three domains of one property are one finding. */
  private static IntList owner(DedInstance violation) {
    IntList terms = new IntArrayList();
    for (int slot = 0; slot < violation.binding().length; slot++) {
      int place = slot;
      if (violation.ded().head().stream().noneMatch(o -> o.conjunction().mentions(place))) {
        terms.add(violation.binding()[slot]);
      }
    }
    return terms;
  }
}

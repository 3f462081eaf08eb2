package org.ontoevolve.internal.el;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * Finds the module of some names: the axioms that their {@link AxiomTrigger}s lead to.
 *
 * <p>A model of the module, with all other names empty, is a model of everything. So the module is
 * consistent just if the ontology is, and holds every justification of an axiom over those names.
 * The OWL API's extractors read the whole ontology for each version, and cannot go backwards from
 * an axiom to the names whose module has it. Here both ways cost about what they find.
 */
final class ModuleIndex implements LogicalAxioms.AxiomListener {
  /** A module that holds more than one in so many axioms costs more than a step of the whole. */
  private static final int WORTHWHILE_SHARE = 16;

  private static final int ALWAYS_SMALL = 200;

  /** Each trigger stands under one name that it needs, a rare one if it has a choice. */
  private final Map<OWLEntity, Set<AxiomTrigger>> byNeed = new HashMap<>();

  private final Map<OWLEntity, Set<AxiomTrigger>> byGift = new HashMap<>();
  private final Set<AxiomTrigger> unconditional = new HashSet<>();
  private int size;

  @Override
  public void changed(OWLAxiom axiom, boolean added) {
    size += added ? 1 : -1;
    AxiomTrigger.of(axiom).forEach(added ? this::add : this::remove);
  }

  /** The module of some names, unless it is too large to be of use. */
  Optional<Set<OWLAxiom>> moduleOf(Collection<OWLEntity> seeds) {
    Set<OWLEntity> names = new HashSet<>(seeds);
    Set<OWLAxiom> module = new HashSet<>();
    Map<OWLEntity, List<AxiomTrigger>> waiting = new HashMap<>();
    Deque<AxiomTrigger> pending = new ArrayDeque<>(unconditional);
    names.forEach(name -> pending.addAll(under(byNeed, name)));
    while (!pending.isEmpty() && module.size() <= limit()) {
      AxiomTrigger trigger = pending.remove();
      Optional<OWLEntity> lacking =
          trigger.needs().stream().filter(it -> !names.contains(it)).findAny();
      if (lacking.isPresent()) {
        waiting.computeIfAbsent(lacking.get(), unused -> new ArrayList<>()).add(trigger);
        continue;
      }
      module.add(trigger.axiom());
      for (OWLEntity name : trigger.gives()) {
        if (names.add(name)) {
          pending.addAll(under(byNeed, name));
          pending.addAll(waiting.getOrDefault(name, List.of()));
        }
      }
    }
    return pending.isEmpty() ? Optional.of(module) : Optional.empty();
  }

  /**
   * At least the names whose module has or had one of some added and deleted axioms, unless they
   * are too many. Each trigger of those axioms needs one of the names, and so does each trigger
   * that gives one. So from any other name none of them comes up, and its module is as it was.
   */
  Optional<Set<OWLEntity>> affectedBy(Collection<OWLAxiom> changed) {
    Set<OWLEntity> names = new HashSet<>();
    Deque<AxiomTrigger> pending = new ArrayDeque<>();
    changed.forEach(axiom -> pending.addAll(AxiomTrigger.of(axiom)));
    while (!pending.isEmpty()) {
      Set<OWLEntity> needs = pending.remove().needs();
      if (needs.isEmpty() || names.size() > limit()) {
        return Optional.empty();
      }
      if (needs.stream().noneMatch(names::contains)) {
        OWLEntity name = rarest(needs, byGift);
        names.add(name);
        pending.addAll(under(byGift, name));
      }
    }
    return Optional.of(names);
  }

  private int limit() {
    return ALWAYS_SMALL + size / WORTHWHILE_SHARE;
  }

  private void add(AxiomTrigger trigger) {
    trigger.gives().forEach(name -> put(byGift, name, trigger));
    if (trigger.needs().isEmpty()) {
      unconditional.add(trigger);
    } else {
      put(byNeed, rarest(trigger.needs(), byNeed), trigger);
    }
  }

  private void remove(AxiomTrigger trigger) {
    unconditional.remove(trigger);
    trigger.gives().forEach(name -> drop(byGift, name, trigger));
    trigger.needs().forEach(name -> drop(byNeed, name, trigger));
  }

  private static OWLEntity rarest(Set<OWLEntity> names, Map<OWLEntity, Set<AxiomTrigger>> index) {
    return Collections.min(names, Comparator.comparingInt(name -> under(index, name).size()));
  }

  private static Set<AxiomTrigger> under(Map<OWLEntity, Set<AxiomTrigger>> index, OWLEntity name) {
    return index.getOrDefault(name, Set.of());
  }

  private static void put(
      Map<OWLEntity, Set<AxiomTrigger>> index, OWLEntity name, AxiomTrigger it) {
    index.computeIfAbsent(name, unused -> new HashSet<>(2)).add(it);
  }

  private static void drop(
      Map<OWLEntity, Set<AxiomTrigger>> index, OWLEntity name, AxiomTrigger it) {
    index.computeIfPresent(name, (unused, all) -> all.remove(it) && all.isEmpty() ? null : all);
  }
}

package org.ontoevolve.internal.el;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.time.Deadline;
import org.semanticweb.elk.owl.interfaces.ElkClass;
import org.semanticweb.elk.reasoner.taxonomy.model.Taxonomy;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * Keeps a hierarchy up to date, and finds proofs, with the least reasoning that is exact.
 *
 * <p>For each change, however small, ELK looks at every class that it knows. So where a change
 * affects few classes, a new reasoner classifies just their module. The reasoner of the whole
 * ontology then falls behind, and catches up in one step when a module is too large.
 */
final class ModularElk implements LogicalAxioms.AxiomListener {
  /** The index costs about so many steps of the whole, which a single request seldom takes. */
  private static final int STEPS_BEFORE_INDEX = 8;

  private final LogicalAxioms axioms;
  private final InferredHierarchy inferred;
  private final IncrementalElk whole;

  /** The axioms that have come or gone since the hierarchy was last brought up to date. */
  private final Set<OWLAxiom> touched = new HashSet<>();

  /** The last module's reasoner. It serves the smaller modules too, until an axiom changes. */
  private @Nullable IncrementalElk latest;

  private Set<OWLAxiom> latestModule = Set.of();
  private boolean placed;
  private int steps;
  private @Nullable ModuleIndex modules;

  ModularElk(LogicalAxioms axioms, InferredHierarchy inferred) {
    this.axioms = axioms;
    this.inferred = inferred;
    this.whole = new IncrementalElk(axioms.all());
  }

  @Override
  public void changed(OWLAxiom axiom, boolean added) {
    if (ElkCoverage.isRead(axiom)) {
      whole.changed(axiom, added);
      latest = null;
      if (placed && !touched.remove(axiom)) {
        touched.add(axiom);
      }
      if (modules != null) {
        modules.changed(axiom, added);
      }
    }
  }

  /** Tells whether the axioms are consistent, and if so brings the hierarchy up to date. */
  boolean classify(Deadline deadline) {
    deadline.check();
    if (placed && touched.isEmpty()) {
      return true;
    }
    Optional<ModuleIndex> index = placed ? index(deadline) : Optional.empty();
    Optional<Set<OWLEntity>> affected = index.flatMap(it -> it.affectedBy(touched));
    Optional<Set<OWLAxiom>> module = affected.flatMap(names -> index.orElseThrow().moduleOf(names));
    Optional<Taxonomy<ElkClass>> taxonomy =
        module.map(this::reasonerOf).orElse(whole).classify(deadline);
    if (taxonomy.isEmpty()) {
      return false;
    }
    if (module.isPresent()) {
      inferred.updateOnly(affected.orElseThrow(), taxonomy.get());
    } else {
      inferred.update(taxonomy.get());
    }
    placed = true;
    touched.clear();
    return true;
  }

  /** All the ways in which ELK derives an axiom. */
  AxiomProof prove(OWLAxiom goal, Deadline deadline) {
    return index(deadline)
        .flatMap(index -> index.moduleOf(goal.signature().toList()))
        .map(this::reasonerOf)
        .orElse(whole)
        .prove(goal, deadline);
  }

  private IncrementalElk reasonerOf(Set<OWLAxiom> module) {
    if (latest == null || !latestModule.containsAll(module)) {
      latest = new IncrementalElk(module);
      latestModule = module;
    }
    return latest;
  }

  /** The index, if it can save the whole reasoner a step and has come to be worth its cost. */
  private Optional<ModuleIndex> index(Deadline deadline) {
    if (whole.isUpToDate()) {
      return Optional.empty();
    }
    if (modules == null && ++steps > STEPS_BEFORE_INDEX) {
      ModuleIndex index = new ModuleIndex();
      for (OWLAxiom axiom : axioms.all()) {
        deadline.check();
        if (ElkCoverage.isRead(axiom)) {
          index.changed(axiom, true);
        }
      }
      modules = index;
    }
    return Optional.ofNullable(modules);
  }
}

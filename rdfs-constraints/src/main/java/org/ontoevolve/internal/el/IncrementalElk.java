package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.time.DeadlineAlarm;
import org.semanticweb.elk.exceptions.ElkException;
import org.semanticweb.elk.loading.AbstractAxiomLoader;
import org.semanticweb.elk.owl.interfaces.ElkAxiom;
import org.semanticweb.elk.owl.interfaces.ElkClass;
import org.semanticweb.elk.owl.managers.ElkObjectEntityRecyclingFactory;
import org.semanticweb.elk.owl.visitors.ElkAxiomProcessor;
import org.semanticweb.elk.owlapi.wrapper.OwlConverter;
import org.semanticweb.elk.proofs.InternalProof;
import org.semanticweb.elk.reasoner.Reasoner;
import org.semanticweb.elk.reasoner.ReasonerInterrupter;
import org.semanticweb.elk.reasoner.completeness.IncompleteResult;
import org.semanticweb.elk.reasoner.config.ReasonerConfiguration;
import org.semanticweb.elk.reasoner.stages.SimpleStageExecutor;
import org.semanticweb.elk.reasoner.taxonomy.model.Taxonomy;
import org.semanticweb.elk.util.concurrent.computation.InterruptMonitor;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * One ELK reasoner that follows a set of axioms. Changes wait until an answer is needed, so one
 * that is undone first costs nothing. After a change to property axioms ELK reasons afresh by
 * itself. Its workers are daemon threads of one pool of a fixed size, so there is nothing to close.
 */
final class IncrementalElk implements LogicalAxioms.AxiomListener {
  /** Below this many changes, more workers cost more than they save. */
  private static final int PARALLEL_CHANGES = 2000;

  /** A question to ELK. */
  @FunctionalInterface
  private interface ElkQuery<T> {
    T ask(Reasoner reasoner) throws ElkException;
  }

  /** The reasoners of ELK's factory share one interrupt flag, so one deadline would stop all. */
  private static final class SeparateReasoner extends Reasoner {
    private static final ReasonerConfiguration CONFIGURATION =
        ReasonerConfiguration.getConfiguration();

    SeparateReasoner() {
      super(
          new ElkObjectEntityRecyclingFactory(),
          new ReasonerInterrupter(),
          new SimpleStageExecutor(),
          CONFIGURATION);
    }
  }

  private final Set<OWLAxiom> axioms;
  private final Map<OWLAxiom, Boolean> pending = new LinkedHashMap<>();
  private @Nullable Reasoner reasoner;
  private boolean proofsCached;
  private long probes;

  /** Whoever changes the set must tell of each change. */
  IncrementalElk(Set<OWLAxiom> axioms) {
    this.axioms = axioms;
  }

  @Override
  public void changed(OWLAxiom axiom, boolean added) {
    if (reasoner != null && pending.remove(axiom) == null) {
      pending.put(axiom, added);
    }
  }

  boolean isUpToDate() {
    return reasoner != null && pending.isEmpty();
  }

  /** The class hierarchy, unless the axioms are inconsistent. ELK goes on changing the object. */
  Optional<Taxonomy<ElkClass>> classify(Deadline deadline) {
    return ask(
        elk ->
            valueOf(elk.isInconsistent())
                ? Optional.empty()
                : Optional.of(valueOf(elk.getTaxonomy())),
        deadline);
  }

  /** A result's value, without the warning that ELK logs about axioms beyond it. */
  private static <T> T valueOf(IncompleteResult<? extends T> result) {
    List<T> value = new ArrayList<>(1);
    result.map(value::add);
    return value.get(0);
  }

  /** All the ways in which ELK derives an axiom. */
  AxiomProof prove(OWLAxiom goal, Deadline deadline) {
    ElkAxiom query = OwlConverter.getInstance().convert(goal);
    AxiomProof proof = ask(elk -> new AxiomProof(new InternalProof(elk, query), query), deadline);
    proofsCached = true;
    return proof;
  }

  /** A reasoner that fails or is interrupted is dropped, and the next question starts another. */
  private <T> T ask(ElkQuery<T> query, Deadline deadline) {
    deadline.check();
    Reasoner elk = upToDate();
    reasoner = null;
    T answer;
    DeadlineAlarm alarm = deadline.onExpiry(elk::interrupt);
    try (alarm) {
      answer = query.ask(elk);
    } catch (ElkException e) {
      deadline.check();
      throw new IllegalStateException("ELK failed: " + e.getMessage(), e);
    }
    deadline.check();
    reasoner = elk;
    return answer;
  }

  private Reasoner upToDate() {
    Reasoner elk = reasoner;
    if (elk == null) {
      elk = new SeparateReasoner();
      pending.clear();
      proofsCached = false;
      probes = 0;
      axioms.stream().filter(ElkCoverage::isRead).forEach(axiom -> pending.put(axiom, true));
    }
    if (!pending.isEmpty()) {
      Map<OWLAxiom, Boolean> changes = new LinkedHashMap<>(pending);
      if (proofsCached) {
        dropProofsWith(changes);
      }
      elk.setNumberOfWorkers(
          changes.size() < PARALLEL_CHANGES ? 1 : Runtime.getRuntime().availableProcessors());
      elk.registerAxiomLoader(interrupter -> new ChangeLoader(interrupter, changes));
      pending.clear();
    }
    return elk;
  }

  /**
   * ELK keeps its proofs until it concludes something new, and so would miss a new way to an old
   * conclusion. A new individual, of which nothing is said, gives it something to conclude.
   */
  private void dropProofsWith(Map<OWLAxiom, Boolean> changes) {
    if (probes > 0) {
      changes.put(probe(), false);
    }
    probes++;
    changes.put(probe(), true);
    proofsCached = false;
  }

  private OWLAxiom probe() {
    return ElTerms.OWL.getOWLDeclarationAxiom(
        ElTerms.OWL.getOWLNamedIndividual("urn:ontoevolve:probe-" + probes));
  }

  /** Hands ELK some added and deleted axioms. */
  private static final class ChangeLoader extends AbstractAxiomLoader {
    private final Map<OWLAxiom, Boolean> changes;

    ChangeLoader(InterruptMonitor interrupter, Map<OWLAxiom, Boolean> changes) {
      super(interrupter);
      this.changes = changes;
    }

    @Override
    public void load(ElkAxiomProcessor inserter, ElkAxiomProcessor deleter) {
      var rest = changes.entrySet().iterator();
      while (rest.hasNext() && !isInterrupted()) {
        Map.Entry<OWLAxiom, Boolean> change = rest.next();
        (change.getValue() ? inserter : deleter)
            .visit(OwlConverter.getInstance().convert(change.getKey()));
        rest.remove();
      }
    }

    @Override
    public boolean isLoadingFinished() {
      return changes.isEmpty();
    }
  }
}

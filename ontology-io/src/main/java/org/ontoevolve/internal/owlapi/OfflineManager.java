package org.ontoevolve.internal.owlapi;

import java.util.List;
import java.util.function.Consumer;
import org.semanticweb.owlapi.model.ChangeDetails;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.parameters.ChangeApplied;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NonConcurrentOWLOntologyBuilder;

/** Notes an import, and never loads it. Anonymous individuals keep their written labels. */
final class OfflineManager extends OWLOntologyManagerImpl {
  private static final long serialVersionUID = 1L;

  OfflineManager() {
    super(VerbatimDataFactory.INSTANCE, new NoOpReadWriteLock());
    getOntologyConfigurator().withRemapAllAnonymousIndividualsIds(false);
  }

  static OWLOntology emptyOntology() {
    OWLOntologyManager manager = new OfflineManager();
    manager
        .getOntologyFactories()
        .add(new OWLOntologyFactoryImpl(new NonConcurrentOWLOntologyBuilder()));
    try {
      return manager.createOntology();
    } catch (OWLOntologyCreationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** An ontology that keeps its header, and passes each axiom on without indexing it. */
  static OWLOntology passingOn(Consumer<OWLAxiom> axioms) {
    return new OWLOntologyImpl(new OfflineManager(), new OWLOntologyID()) {
      private static final long serialVersionUID = 1L;

      @Override
      public ChangeApplied applyDirectChange(OWLOntologyChange change) {
        if (!change.isAddAxiom()) {
          return super.applyDirectChange(change);
        }
        axioms.accept(change.getAxiom());
        return ChangeApplied.SUCCESSFULLY;
      }
    };
  }

  /** No one listens to changes here, so they go straight to their ontology. */
  @Override
  public ChangeDetails applyChangesAndGetDetails(List<? extends OWLOntologyChange> changes) {
    changes.forEach(change -> change.getOntology().applyDirectChange(change));
    return new ChangeDetails(ChangeApplied.SUCCESSFULLY, changes);
  }

  @Override
  public void makeLoadImportRequest(OWLImportsDeclaration declaration) {}

  @Override
  public void makeLoadImportRequest(
      OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration configuration) {}
}

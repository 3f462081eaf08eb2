package org.ontoevolve.internal.history;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.operation.KbConstraints;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.operation.StatementValidation;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.shapes.ShapeSet;
import org.ontoevolve.internal.shapes.ShapeSeverity;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.time.Deadline;

/** A knowledge base at one version. It never changes, so any thread may read it at any time. */
public record KbSnapshot(long version, LoadedKb knowledgeBase, KbSetup setup) {
  /** Indexes a document under a setup. The profile {@code auto} gives way to the one it picks. */
  static KbSnapshot of(long version, Document document, KbSetup setup, ImportedOntologies imports) {
    LoadedKb kb = LoadedKb.of(document.withPrefixes(setup.prefixes()), constraints(setup), imports);
    return new KbSnapshot(version, kb, setup.withProfile(kb.constraints().profile()));
  }

  /** Indexes another document or setup, with the same imports and number. */
  KbSnapshot holding(Document document, KbSetup next) {
    return of(version, document, next, knowledgeBase.imports());
  }

  /** Indexes any version of the same knowledge base. Only other imports are read from the store. */
  KbSnapshot sibling(VersionTimeline timeline, long number, Document document, KbSetup next) {
    return of(
        number,
        document,
        next,
        next.importedFiles().equals(setup.importedFiles())
            ? knowledgeBase.imports()
            : timeline.read(kb -> StoredFiles.imports(kb, next)));
  }

  /** The written triples, without those of the imports. */
  public Document document() {
    return knowledgeBase.document();
  }

  private static KbConstraints constraints(KbSetup setup) {
    KbConstraints constraints = KbConstraints.profile(setup.profile());
    for (KbSetup.Text file : setup.constraints()) {
      constraints = constraints.withText(file.text());
    }
    if (setup.shapes() == null) {
      return constraints;
    }
    if (!constraints.isAuto() && constraints.statementProfile().isEmpty()) {
      throw new RefusedRequest(
          RefusedRequest.Reason.CONFLICT,
          "the profile "
              + setup.profile()
              + " cannot enforce the knowledge base's shapes; choose shacl, skos, el or obo, or DELETE /shapes first");
    }
    return constraints.withShapes(ShapeSet.parse(setup.shapes(), "shapes.ttl"));
  }

  /** The version that a patch makes. Only another setup takes a new index. */
  KbSnapshot after(VersionTimeline timeline, long number, Patch patch, KbSetup next) {
    return next.equals(setup)
        ? new KbSnapshot(number, knowledgeBase.apply(patch), setup)
        : sibling(timeline, number, document().apply(patch), next);
  }

  public Kb kb() {
    return knowledgeBase.kb();
  }

  /** The verdict of a validation, in which milder results of shapes count than in a change. */
  public boolean isValid() {
    return knowledgeBase.isValid()
        && (setup.shapes() == null || StatementValidation.countedResults(knowledgeBase).isEmpty());
  }

  /** This version with another lowest severity for its shapes. That takes a new index. */
  public KbSnapshot counting(ShapeSeverity lowest) {
    return setup.shapes() == null
        ? this
        : new KbSnapshot(
            version,
            LoadedKb.of(
                document(),
                knowledgeBase.constraints().withSeverity(lowest),
                knowledgeBase.imports()),
            setup);
  }

  /** The options with this version's ordering, and a deadline. */
  OperationSettings complete(OperationSettings options, Deadline deadline) {
    return (setup.ordering() == null ? options : options.withOrdering(setup.ordering()))
        .withDeadline(deadline);
  }

  /** The written triples, and one for each fact that is only implied. */
  public Document withImplied() {
    Kb kb = knowledgeBase.closedKb();
    FactOverlay world = kb.world();
    List<Quad> implied =
        IntStream.range(0, kb.table().size())
            .filter(fact -> kb.contains(fact) && !kb.isWritten(fact))
            .mapToObj(fact -> Quad.create(Quad.defaultGraphIRI, FactTriples.triple(world, fact)))
            .filter(quad -> !quad.getSubject().isLiteral() && quad.getPredicate().isURI())
            .toList();
    return document().apply(new Patch(List.of(), implied));
  }
}

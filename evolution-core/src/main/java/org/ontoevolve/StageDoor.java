package org.ontoevolve;

import java.util.List;
import java.util.function.Consumer;
import org.ontoevolve.internal.backstage.Backstage;
import org.ontoevolve.internal.change.Request;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Edit;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.report.Run;
import org.ontoevolve.internal.sparql.SparqlUpdate;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.validation.Finding;

/** Hands this package's hidden members to {@link Backstage}. */
final class StageDoor extends Backstage {
  @Override
  public Request request(
      KnowledgeBase kb, Change change, Options options, Consumer<String> warnings) {
    Call call = new Call(kb, options);
    Request request = call.request(change);
    call.warnings().forEach(warnings);
    return request;
  }

  @Override
  public Run run(Result result) {
    return result.run();
  }

  @Override
  public KnowledgeBase knowledgeBase(Document document, Constraints constraints) {
    return new KnowledgeBase(document, constraints, List.of());
  }

  @Override
  public KnowledgeBase apply(KnowledgeBase kb, Patch patch) {
    return kb.apply(patch);
  }

  @Override
  public Kb kb(KnowledgeBase kb) {
    return kb.checked().kb();
  }

  @Override
  public List<Finding> findings(KnowledgeBase kb) {
    return kb.checked().findings();
  }

  @Override
  public Change change(List<Edit> edits) {
    return Change.of(edits);
  }

  @Override
  public Change change(SparqlUpdate update) {
    return Change.of(update);
  }

  @Override
  public Options withDeadline(Options options, Deadline deadline) {
    return options.with(copy -> copy.deadline = deadline);
  }
}

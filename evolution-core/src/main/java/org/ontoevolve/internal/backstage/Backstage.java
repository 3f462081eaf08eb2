package org.ontoevolve.internal.backstage;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.Change;
import org.ontoevolve.Constraints;
import org.ontoevolve.KnowledgeBase;
import org.ontoevolve.Options;
import org.ontoevolve.Result;
import org.ontoevolve.internal.change.Request;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Edit;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.report.Run;
import org.ontoevolve.internal.sparql.SparqlUpdate;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.validation.Finding;

/** The engine's view of the public API's objects. */
public abstract class Backstage {
  private static volatile @Nullable Backstage installed;

  public static void install(Backstage backstage) {
    installed = backstage;
  }

  public static Backstage get() {
    if (installed == null) {
      // Options installs it on first use.
      Options.defaults();
    }
    return Objects.requireNonNull(installed);
  }

  /** A change as {@link KnowledgeBase#evolve} understands it, not yet solved. */
  public abstract Request request(
      KnowledgeBase kb, Change change, Options options, Consumer<String> warnings);

  /** All that led to a result. */
  public abstract Run run(Result result);

  /** A knowledge base of a document, whose blank nodes keep their labels. */
  public abstract KnowledgeBase knowledgeBase(Document document, Constraints constraints);

  /** A knowledge base after a patch, at the cost of the patch. Blank nodes keep their labels. */
  public abstract KnowledgeBase apply(KnowledgeBase kb, Patch patch);

  public abstract Kb kb(KnowledgeBase kb);

  /** What is wrong with a knowledge base. After a patch to a valid one, that is known already. */
  public abstract List<Finding> findings(KnowledgeBase kb);

  public abstract Change change(List<Edit> edits);

  public abstract Change change(SparqlUpdate update);

  /** The options with a deadline, which can be cancelled, in place of their time limit. */
  public abstract Options withDeadline(Options options, Deadline deadline);
}

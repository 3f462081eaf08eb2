package org.ontoevolve.internal.sparql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.update.Update;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.sandbox.MemoryLimits;
import org.ontoevolve.internal.sandbox.SparqlParser;
import org.ontoevolve.internal.sandbox.SparqlSandbox;
import org.ontoevolve.internal.sandbox.SparqlText;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.view.EditedView;
import org.ontoevolve.internal.view.QuadView;

/**
 * A SPARQL Update, to be turned into the edits of a change.
 *
 * @param source the name of the text in messages
 * @param using the graphs that the request chooses for every WHERE clause
 * @param implied whether WHERE clauses see the implied facts too
 */
public record SparqlUpdate(
    String content, String source, GraphSelection using, boolean implied, int maxEdits) {
  /** The limit where no other is set. It stops a join gone wrong before the memory is full. */
  private static final int MAX_EDITS = 2_000_000;

  /** An update of the written triples. */
  public SparqlUpdate(String content, String source) {
    this(content, source, GraphSelection.ALL, false, MAX_EDITS);
  }

  /**
   * The same update, in which a triple without a graph is one of the unnamed graph alone, and a
   * deletion leaves no new declaration behind.
   */
  public SparqlUpdate withSeparateGraphs() {
    return new SparqlUpdate(content, source, using.withSeparate(true), implied, maxEdits);
  }

  /**
   * The edits of all operations in order. Each sees the earlier ones, without their side-effects.
   *
   * @param earlier the edits that come before this update in its change
   * @throws InputException if the update is malformed or refused
   * @throws TooManyEdits if it makes more than {@code maxEdits}
   * @throws Deadline.Expired if the deadline expires first
   */
  public List<RequestedEdit> edits(Kb kb, List<RequestedEdit> earlier, Deadline deadline) {
    SparqlText text = new SparqlText(content, source);
    List<Update> operations = new SparqlParser(text, kb.quads()).operations();
    EditedView view =
        new EditedView(kb, implied ? QuadView.implied(kb) : QuadView.written(kb), earlier);
    Supplier<Node> labels =
        ChangeReader.newBlanks(content.strip().replaceAll("\\s+", " "), kb.quads());
    SparqlSandbox sandbox = new SparqlSandbox(text, deadline, MemoryLimits.rowsFor(kb));
    List<RequestedEdit> edits = new ArrayList<>();
    int applied = 0;
    int triples = 0;
    for (int index = 0; index < operations.size(); index++) {
      for (; applied < edits.size(); applied++) {
        view.apply(edits.get(applied));
      }
      int line = text.lineOfOperation(index);
      UpdateEdits batch = new UpdateEdits(text, line, kb, view, labels, maxEdits, triples);
      new UpdateOperation(text, line, view, using, sandbox, batch).run(operations.get(index));
      edits.addAll(batch.edits());
      triples += batch.size();
    }
    if (using.separate()) {
      edits.add(new RequestedEdit.ForgetUnusedTerms());
    }
    return edits;
  }
}

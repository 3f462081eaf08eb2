package org.ontoevolve.internal.sparql;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.sandbox.MemoryLimits;
import org.ontoevolve.internal.sandbox.SparqlParser;
import org.ontoevolve.internal.sandbox.SparqlSandbox;
import org.ontoevolve.internal.sandbox.SparqlText;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.view.QuadView;

/** A SELECT that is parsed once and asked of one view after another, by one thread at a time. */
public final class RepeatedQuery {
  private static final int MAX_ROWS = 100_000;

  private final SparqlText text;
  private final Query query;
  private final GraphSelection graphs;

  /**
   * Reads a query.
   *
   * @param usual the graphs of a query that has no FROM and no FROM NAMED
   * @throws InputException if the query is malformed or refused
   */
  public RepeatedQuery(String content, Map<String, String> prefixes, GraphSelection usual) {
    this.text = new SparqlText(content, "query");
    this.query = new SparqlParser(text, Document.of(List.of(), prefixes)).query();
    if (!query.isSelectType()) {
      throw text.fault(0, "only a SELECT can be registered");
    }
    GraphSelection own = GraphSelection.of(query.getGraphURIs(), query.getNamedGraphURIs());
    this.graphs = own.isChosen() ? own : usual;
    query.getGraphURIs().clear();
    query.getNamedGraphURIs().clear();
  }

  public List<String> variables() {
    return query.getResultVars();
  }

  /** Refuses a FROM that names no graph of the view. To {@link #rows}, such a graph is empty. */
  public void checkGraphs(QuadView view) {
    graphs.check(view, text);
  }

  /**
   * The answer on a view of a knowledge base. A row lacks the variables that are unbound.
   *
   * @throws Deadline.Expired if the deadline expires first
   */
  public List<Map<String, Node>> rows(Kb kb, QuadView view, Deadline deadline) {
    List<Map<String, Node>> rows = new ArrayList<>();
    new SparqlSandbox(text, deadline, MemoryLimits.rowsFor(kb))
        .run(
            query,
            new ViewDataset(view, graphs, deadline),
            execution ->
                execution
                    .select()
                    .forEachRemaining(
                        binding -> {
                          if (rows.size() == MAX_ROWS) {
                            throw text.fault(
                                0, "the answer has more than " + MAX_ROWS + " rows; add a LIMIT");
                          }
                          rows.add(row(binding));
                        }));
    return rows;
  }

  private Map<String, Node> row(Binding binding) {
    Map<String, Node> row = new HashMap<>();
    for (String variable : variables()) {
      Node term = binding.get(variable);
      if (term != null) {
        row.put(variable, term);
      }
    }
    return Map.copyOf(row);
  }
}

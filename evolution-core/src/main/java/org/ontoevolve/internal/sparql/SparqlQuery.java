package org.ontoevolve.internal.sparql;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.resultset.ResultsWriter;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.sandbox.MemoryLimits;
import org.ontoevolve.internal.sandbox.SparqlParser;
import org.ontoevolve.internal.sandbox.SparqlSandbox;
import org.ontoevolve.internal.sandbox.SparqlText;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.view.QuadView;

/** A query that has been parsed and checked against a knowledge base. */
public final class SparqlQuery {
  private final SparqlText text;
  private final Query query;
  private final Kb kb;
  private final QuadView view;
  private final GraphSelection graphs;

  /**
   * Reads a query. Graphs that the request chooses take the place of FROM and FROM NAMED.
   *
   * @param implied whether the query sees the implied facts too
   * @throws InputException if the query is malformed or refused
   */
  public SparqlQuery(String content, Kb kb, boolean implied, GraphSelection chosen) {
    this.text = new SparqlText(content, "query");
    this.query = new SparqlParser(text, kb.quads()).query();
    this.kb = kb;
    this.view = implied ? QuadView.implied(kb) : QuadView.written(kb);
    this.graphs =
        chosen.isChosen()
            ? chosen
            : GraphSelection.of(query.getGraphURIs(), query.getNamedGraphURIs())
                .withSeparate(chosen.separate());
    graphs.check(view, text);
    query.getGraphURIs().clear();
    query.getNamedGraphURIs().clear();
  }

  /** The formats that can hold the answer, the usual one first. */
  public List<ResultFormat> formats() {
    boolean rdf = query.isConstructType() || query.isDescribeType();
    return Arrays.stream(ResultFormat.values()).filter(format -> format.isRdf() == rdf).toList();
  }

  /**
   * Writes the answer in one of its {@link #formats}. Rows are written as they are found.
   *
   * @throws Deadline.Expired if the deadline expires first; what was written is then incomplete
   */
  public void answer(ResultFormat format, Deadline deadline, OutputStream out) {
    answer(format, false, deadline, out);
  }

  /** The same, where CSV and TSV may depart from the standard so that no cell is a formula. */
  public void answer(
      ResultFormat format, boolean escapeFormulas, Deadline deadline, OutputStream out) {
    boolean escapes = escapeFormulas && (format == ResultFormat.CSV || format == ResultFormat.TSV);
    SparqlSandbox sandbox = new SparqlSandbox(text, deadline, MemoryLimits.rowsFor(kb));
    sandbox.run(
        query,
        new ViewDataset(view, graphs, deadline),
        execution -> {
          if (format.isRdf()) {
            writeGraph(execution, format, sandbox, out);
            return;
          }
          ResultsWriter writer =
              ResultsWriter.create()
                  .lang(format.language())
                  .set(ARQ.outputGraphBNodeLabels, true)
                  .build();
          if (query.isAskType()) {
            boolean answer = execution.ask();
            sandbox.check();
            writer.write(out, answer);
          } else {
            RowSet rows = execution.select();
            writer.write(out, escapes ? SpreadsheetCells.escaped(rows) : rows);
          }
        });
  }

  private void writeGraph(
      QueryExec execution, ResultFormat format, SparqlSandbox sandbox, OutputStream out) {
    Iterator<Triple> triples =
        query.isConstructType() ? execution.constructTriples() : execution.describeTriples();
    Supplier<Node> fresh = ChangeReader.newBlanks("CONSTRUCT", kb.quads());
    Map<Node, Node> made = new HashMap<>();
    UnaryOperator<Node> label =
        node ->
            !node.isBlank() || kb.quads().mentions(node)
                ? node
                : made.computeIfAbsent(node, unused -> fresh.get());
    Set<Quad> quads = new HashSet<>();
    long limit = MemoryLimits.rowsFor(kb);
    while (triples.hasNext()) {
      Triple triple = triples.next();
      quads.add(
          Quad.create(
              Quad.defaultGraphIRI,
              label.apply(triple.getSubject()),
              triple.getPredicate(),
              label.apply(triple.getObject())));
      if (quads.size() > limit) {
        throw text.fault(0, "the answer has more than " + limit + " triples; add a LIMIT");
      }
    }
    sandbox.check();
    Map<String, String> prefixes = new HashMap<>(kb.quads().prefixes());
    prefixes.putAll(query.getPrefixMapping().getNsPrefixMap());
    try {
      RdfWriter.stream(Document.of(quads, prefixes), format.syntax(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

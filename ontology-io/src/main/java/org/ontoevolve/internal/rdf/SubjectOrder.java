package org.ontoevolve.internal.rdf;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.jena.sparql.core.Quad;

/** The order in which the readable syntaxes show a document: by graph, then by subject. */
final class SubjectOrder {
  /** The rows about one subject in one graph, types first. */
  record Block(int subject, IntArrayList rows) {}

  private final Document document;
  private final int type;
  private final int ontology;

  SubjectOrder(Document document) {
    this.document = document;
    type = document.terms().find(SyntaxVocabulary.TYPE);
    ontology = document.terms().find(SyntaxVocabulary.ONTOLOGY);
  }

  /** Each graph's rows in the document's order, the default graph first. */
  Collection<IntArrayList> graphs() {
    int defaultGraph = document.terms().find(Quad.defaultGraphIRI);
    SortedMap<Integer, IntArrayList> graphs = new TreeMap<>();
    IntArrayList rows = new IntArrayList();
    for (int row = 0; row < document.size(); row++) {
      int graph = document.graph(row);
      if (row == 0 || graph != document.graph(row - 1)) {
        rows =
            graphs.computeIfAbsent(
                graph == defaultGraph ? -1 : graph, unused -> new IntArrayList());
      }
      rows.add(row);
    }
    return graphs.values();
  }

  /** One graph's rows by subject, ontology headers first. */
  List<Block> blocks(IntArrayList graphRows) {
    List<Block> headers = new ArrayList<>();
    List<Block> others = new ArrayList<>();
    int index = 0;
    while (index < graphRows.size()) {
      int subject = document.subject(graphRows.getInt(index));
      IntArrayList rows = new IntArrayList(4);
      boolean header = false;
      while (index < graphRows.size() && document.subject(graphRows.getInt(index)) == subject) {
        int row = graphRows.getInt(index++);
        header |= isType(row) && document.object(row) == ontology;
        rows.add(row);
      }
      (header ? headers : others).add(new Block(subject, typesFirst(rows)));
    }
    headers.addAll(others);
    return headers;
  }

  /** All rows about a subject that lies in one graph. */
  Block block(int subject) {
    IntArrayList rows = new IntArrayList();
    for (int row = document.firstRow(subject); row < document.endRow(subject); row++) {
      rows.add(row);
    }
    return new Block(subject, typesFirst(rows));
  }

  boolean isType(int row) {
    return document.predicate(row) == type;
  }

  private IntArrayList typesFirst(IntArrayList rows) {
    if (rows.isEmpty() || isType(rows.getInt(0))) {
      return rows;
    }
    IntArrayList types = new IntArrayList(rows.size());
    IntArrayList others = new IntArrayList(rows.size());
    for (int index = 0; index < rows.size(); index++) {
      (isType(rows.getInt(index)) ? types : others).add(rows.getInt(index));
    }
    types.addAll(others);
    return types;
  }
}

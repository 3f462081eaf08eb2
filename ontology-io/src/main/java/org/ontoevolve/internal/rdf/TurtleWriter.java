package org.ontoevolve.internal.rdf;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.jena.sparql.core.Quad;

/** Writes Turtle and TriG with one object to a line, so that an edit makes a small diff. */
public final class TurtleWriter {

  private final Document document;
  private final TextOutput out;
  private final SortedMap<String, String> prefixes;
  private final TermTexts texts;
  private final BlankNesting nesting;
  private final SubjectOrder outline;

  public TurtleWriter(Document document, TextOutput out) {
    this.document = document;
    this.out = out;
    prefixes = new TreeMap<>(document.prefixes());
    prefixes.keySet().removeIf(name -> !TurtleTerms.isPrefixName(name));
    texts = new TermTexts(document.terms(), new TurtleTerms(prefixes)::format);
    nesting = new BlankNesting(document, true);
    outline = new SubjectOrder(document);
  }

  public void write(boolean withGraphs) throws IOException {
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      out.add("@prefix " + prefix.getKey() + ": " + NTriples.iri(prefix.getValue()) + " .\n");
    }
    for (IntArrayList rows : outline.graphs()) {
      int graph = document.graph(rows.getInt(0));
      boolean named = withGraphs && !Quad.isDefaultGraph(document.terms().node(graph));
      if (named) {
        out.line(0).add(texts.of(graph)).add(" {");
      }
      for (SubjectOrder.Block block : outline.blocks(rows)) {
        if (!nesting.isNested(block.subject())) {
          statement(block, named ? 1 : 0);
        }
      }
      out.add(named ? "}\n" : "");
    }
  }

  private void statement(SubjectOrder.Block block, int depth) throws IOException {
    out.line(depth).add(nesting.isAnonymous(block.subject()) ? "[]" : texts.of(block.subject()));
    properties(block.rows(), depth + 1);
    out.add(" .\n");
  }

  private void properties(IntArrayList rows, int depth) throws IOException {
    for (int index = 0; index < rows.size(); index++) {
      int row = rows.getInt(index);
      boolean repeats =
          index > 0 && document.predicate(row) == document.predicate(rows.getInt(index - 1));
      if (repeats) {
        out.add(" ,").line(depth + 1);
      } else {
        out.add(index > 0 ? " ;" : "").line(depth);
        out.add(outline.isType(row) ? "a" : texts.of(document.predicate(row))).add(" ");
      }
      object(document.object(row), repeats ? depth + 1 : depth);
    }
  }

  private void object(int id, int depth) throws IOException {
    if (nesting.isList(id)) {
      out.add("(");
      for (int member : nesting.members(id).toIntArray()) {
        out.line(depth + 1);
        object(member, depth + 1);
      }
      out.line(depth).add(")");
    } else if (!nesting.isNested(id)) {
      out.add(texts.of(id));
    } else if (document.firstRow(id) == document.endRow(id)) {
      out.add("[]");
    } else {
      out.add("[");
      properties(outline.block(id).rows(), depth + 1);
      out.line(depth).add("]");
    }
  }
}

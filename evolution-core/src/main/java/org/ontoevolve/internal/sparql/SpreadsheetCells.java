package org.ontoevolve.internal.sparql;

import java.util.regex.Pattern;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;

/** Puts an apostrophe before each value that a spreadsheet would run as a formula. */
final class SpreadsheetCells {
  private static final Pattern FORMULA =
      Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*+[-=+@\\uFF0B\\uFF0D\\uFF1D\\uFF20]");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]\\d*+\\.?\\d*+(?<=\\d)([eE][-+]?\\d++)?");

  private SpreadsheetCells() {}

  static RowSet escaped(RowSet rows) {
    return RowSetStream.create(rows.getResultVars(), Iter.map(rows, SpreadsheetCells::escaped));
  }

  private static Binding escaped(Binding row) {
    BindingBuilder cells = Binding.builder();
    row.forEach((variable, term) -> cells.add(variable, escaped(term)));
    return cells.build();
  }

  private static Node escaped(Node term) {
    String text =
        term.isLiteral() ? term.getLiteralLexicalForm() : term.isURI() ? term.getURI() : "";
    if (!FORMULA.matcher(text).lookingAt() || NUMBER.matcher(text).matches()) {
      return term;
    }
    return NodeFactory.createLiteralLang(
        "'" + text, term.isLiteral() ? term.getLiteralLanguage() : "");
  }
}

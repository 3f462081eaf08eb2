package org.ontoevolve.internal.dlgp;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.TextFile;

/**
 * A DLGP text and what it says.
 *
 * @param top the predicate that holds of everything, if the text declares one
 * @param endsInFacts whether a fact may follow the text without a section heading
 */
public record Document(
    String text, Names names, @Nullable Term top, List<Statement> statements, boolean endsInFacts) {
  /** Reads a text. A fault is thrown as an {@link InputException} with its line. */
  public static Document parse(String text, String source) {
    return new Parser(text, source, true, new Names()).document();
  }

  public static Document read(Path file) {
    return parse(TextFile.read(file), file.toString());
  }

  /** Reads an argument that holds atoms, with this document's prefixes. */
  public List<Statement> facts(String argument, String role) {
    return parser(argument, role).arguments(Statement.Kind.FACT);
  }

  /** Reads an argument that holds queries, with this document's prefixes. */
  public List<Statement> queries(String argument) {
    return parser(argument, "the query").arguments(Statement.Kind.QUERY);
  }

  /** Reads a list of weights, with this document's prefixes. */
  public List<Weight> weights(String list, String source) {
    return new Parser(list, source, true, names).weights();
  }

  private Parser parser(String argument, String role) {
    String source = role + " '" + DlgpSpelling.excerpt(argument) + "'";
    return new Parser(argument, source, false, names);
  }
}

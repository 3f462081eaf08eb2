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
public record DlgpDocument(
    String text,
    DlgpNames names,
    @Nullable DlgpTerm top,
    List<DlgpStatement> statements,
    boolean endsInFacts) {
  /** Reads a text. A fault is thrown as an {@link InputException} with its line. */
  public static DlgpDocument parse(String text, String source) {
    return new DlgpParser(text, source, true, new DlgpNames()).document();
  }

  public static DlgpDocument read(Path file) {
    return parse(TextFile.read(file), file.toString());
  }

  /** Reads an argument that holds atoms, with this document's prefixes. */
  public List<DlgpStatement> facts(String argument, String role) {
    return parser(argument, role).arguments(DlgpStatement.Kind.FACT);
  }

  /** Reads an argument that holds queries, with this document's prefixes. */
  public List<DlgpStatement> queries(String argument) {
    return parser(argument, "the query").arguments(DlgpStatement.Kind.QUERY);
  }

  /** Reads a list of weights, with this document's prefixes. */
  public List<TrustWeight> weights(String list, String source) {
    return new DlgpParser(list, source, true, names).weights();
  }

  private DlgpParser parser(String argument, String role) {
    String source = role + " '" + DlgpSpelling.excerpt(argument) + "'";
    return new DlgpParser(argument, source, false, names);
  }
}

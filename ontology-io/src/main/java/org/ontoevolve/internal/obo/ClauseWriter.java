package org.ontoevolve.internal.obo;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.obolibrary.oboformat.model.Clause;
import org.obolibrary.oboformat.model.Frame;
import org.obolibrary.oboformat.model.Xref;
import org.obolibrary.oboformat.writer.OBOFormatWriter;

/**
 * Writes clauses with the OWL API's writer. That leaves some characters bare which its parser takes
 * for syntax, so these get a mark that turns into a backslash afterwards.
 */
final class ClauseWriter {
  private static final char MARK = 0;

  /** A backslash that no parser needs, and that OBO-Edit never wrote; or an escaped backslash. */
  private static final Pattern SPARE_ESCAPE = Pattern.compile("(\\\\\\\\)|\\\\([}\\[])");

  private static final List<String> ORDER =
      List.of(
          ("format-version data-version date saved-by auto-generated-by import subsetdef"
                  + " synonymtypedef default-namespace namespace-id-rule idspace remark ontology"
                  + " is_anonymous name namespace alt_id def comment subset synonym xref builtin"
                  + " instance_of domain range holds_over_chain is_anti_symmetric is_cyclic"
                  + " is_reflexive is_symmetric is_asymmetric is_transitive is_functional"
                  + " is_inverse_functional is_a intersection_of union_of equivalent_to disjoint_from"
                  + " inverse_of transitive_over equivalent_to_chain disjoint_over relationship property_value"
                  + " is_obsolete replaced_by consider created_by creation_date expand_assertion_to"
                  + " expand_expression_to is_metadata_tag is_class_level")
              .split(" ", -1));
  private static final Map<String, Integer> RANKS =
      IntStream.range(0, ORDER.size()).boxed().collect(Collectors.toMap(ORDER::get, rank -> rank));

  private record Line(int rank, int place, String key, String text) {}

  private final OBOFormatWriter writer = new OBOFormatWriter();
  private final OBOFormatWriter.NameProvider names;

  /** Lines whose comments give the names of identifiers. */
  ClauseWriter(Map<String, String> namesById) {
    names =
        new OBOFormatWriter.NameProvider() {
          @Override
          public @Nullable String getName(String id) {
            return namesById.get(id);
          }

          @Override
          public @Nullable String getDefaultOboNamespace() {
            return null;
          }
        };
  }

  static int rank(String tag) {
    return RANKS.getOrDefault(tag, ORDER.size());
  }

  static Clause clause(String tag, List<String> values) {
    Clause clause = new Clause(tag);
    values.forEach(clause::addValue);
    return clause;
  }

  /** Whether a term is a literal whose characters OBO can spell. */
  static boolean canSpell(Node term) {
    return term.isLiteral()
        && term.getLiteralLanguage().isEmpty()
        && term.getLiteralLexicalForm().indexOf(MARK) < 0
        && term.getLiteralLexicalForm().indexOf('\r') < 0;
  }

  static boolean isText(Node term) {
    return OboVocabulary.isText(term) && canSpell(term);
  }

  /** Whether a text survives without quotes. */
  static boolean isTrimmed(String text) {
    return !text.isEmpty() && text.strip().equals(text);
  }

  static boolean hasXrefList(String tag) {
    return tag.equals("def")
        || tag.equals("synonym")
        || tag.equals("expand_assertion_to")
        || tag.equals("expand_expression_to");
  }

  /** Appends the clauses in their usual order, unless one is given for xrefs, and an empty line. */
  void write(List<Clause> clauses, boolean header, List<String> xrefOrder, StringBuilder out) {
    List<Line> lines = new ArrayList<>();
    for (Clause clause : clauses) {
      String tag = clause.getTag();
      String size = tag.equals("intersection_of") ? String.valueOf(clause.getValues().size()) : "";
      String value =
          clause.getValue() instanceof Xref xref
              ? xref.getIdref()
              : String.join(
                  " ",
                  Stanza.values(clause)
                      .subList(0, tag.equals("synonym") ? 1 : clause.getValues().size()));
      lines.add(
          new Line(
              rank(tag),
              tag.equals("xref") ? xrefOrder.indexOf(value) : -1,
              tag + size + " " + value,
              text(clause, header)));
    }
    lines.sort(
        Comparator.comparingInt(Line::rank)
            .thenComparingInt(Line::place)
            .thenComparing(Line::key, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Line::text));
    lines.forEach(line -> out.append(line.text()).append('\n'));
    out.append('\n');
  }

  private String text(Clause clause, boolean header) {
    String tag = clause.getTag();
    if (header
        ? HeaderWriter.isBare(tag)
        : (tag.equals("is_obsolete") && clause.getValue().equals("false"))) {
      return tag + ": " + clause.getValue();
    }
    protect(clause);
    Frame frame = new Frame();
    frame.addClause(clause);
    StringWriter text = new StringWriter();
    try {
      if (header) {
        writer.writeHeader(frame, text, names);
      } else {
        writer.write(frame, text, names);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String line = text.toString();
    if (line.indexOf('\\') >= 0) {
      line = SPARE_ESCAPE.matcher(line).replaceAll("$1$2");
    }
    // A header always starts with a format-version of the writer's own.
    return line.substring(header ? line.indexOf('\n') + 1 : 0, line.length() - 2)
        .replace(MARK, '\\');
  }

  private static void protect(Clause clause) {
    String tag = clause.getTag();
    List<Object> values = new ArrayList<>(clause.getValues());
    for (int at = 0; at < values.size(); at++) {
      boolean quoted =
          (at == 0 && hasXrefList(tag))
              || (at == 1
                  && (tag.endsWith("def") || (tag.equals("property_value") && values.size() == 3)));
      if (values.get(at) instanceof Xref xref) {
        xref.setIdref(mark(xref.getIdref(), "!{\"]"));
      } else if (!quoted) {
        boolean word =
            values.size() > 1
                || SimpleTag.named(StanzaKind.TYPEDEF, tag).form() == SimpleTag.Form.WORD;
        values.set(at, mark(values.get(at).toString(), word ? "! " : "!"));
      }
    }
    clause.setValues(values);
    clause.getXrefs().forEach(xref -> xref.setIdref(mark(xref.getIdref(), "!{\"")));
  }

  private static String mark(String text, String special) {
    String marked = text;
    for (int at = 0; at < special.length(); at++) {
      char c = special.charAt(at);
      if (marked.indexOf(c) >= 0) {
        marked = marked.replace(String.valueOf(c), String.valueOf(MARK) + c);
      }
    }
    return marked;
  }
}

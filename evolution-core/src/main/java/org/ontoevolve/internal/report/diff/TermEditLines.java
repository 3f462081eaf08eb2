package org.ontoevolve.internal.report.diff;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.diff.TermAspect;
import org.ontoevolve.internal.diff.TermEdit;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.LongLines;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.report.statement.TermStatementText;
import org.ontoevolve.internal.report.statement.TripleDifference;

/** The edits of one term as lines, and as fields. */
final class TermEditLines {
  private static final int LINES_SHOWN = 10;

  /** A value that gave way to another stands next to it. */
  private static final Comparator<TermEdit> ORDER =
      Comparator.comparing(TermEdit::aspect)
          .thenComparing(
              edit ->
                  edit.route().stream()
                      .map(link -> link.getPredicate().getURI())
                      .toList()
                      .toString())
          .thenComparing(
              edit ->
                  edit.aspect() == TermAspect.SYNONYM ? "" : edit.main().getPredicate().getURI())
          .thenComparing(
              edit -> edit.aspect() == TermAspect.EDGE && edit.main().getObject().isBlank())
          .thenComparing(
              edit ->
                  edit.main().getObject().isLiteral()
                      ? edit.main().getObject().getLiteralLanguage()
                      : "")
          .thenComparing(TermEdit::action);

  private record EditLine(TermEdit edit, String text) {}

  private final TermStatementText texts;
  private final TermDisplay names;
  private final TripleLookup before;
  private final TripleLookup after;

  TermEditLines(TermDisplay names, DocumentDiff diff) {
    this.names = names;
    this.texts = new TermStatementText(names);
    this.before = TripleLookup.of(diff.before());
    this.after = TripleLookup.of(diff.after());
  }

  /** Lists some edits of a term, or of none. */
  void write(List<TermEdit> edits, @Nullable Node term, int depth, ReportOutline outline) {
    List<EditLine> lines = lines(edits, term);
    outline.each(
        depth,
        lines,
        depth == 1 ? ReportOutline.LIST_LENGTH : LINES_SHOWN,
        line -> {
          StatementChanges.Reannotation change = line.edit().reannotation();
          if (change == null) {
            outline.edit(
                depth,
                line.edit().action() == TermEdit.EditAction.ADD,
                fitted(line, lines, outline));
          } else {
            outline.item(
                depth,
                line.text()
                    + (change.deleted().isEmpty() && change.added().isEmpty()
                        ? ", with its annotations regrouped"
                        : ""));
            outline.edits(depth + 1, change.deleted(), remark -> false, texts::remark);
            outline.edits(depth + 1, change.added(), remark -> true, texts::remark);
          }
        });
  }

  /** Two long texts may differ in one word, so that is the part to show. */
  private static String fitted(EditLine line, List<EditLine> all, ReportOutline outline) {
    return outline.isFull()
        ? line.text()
        : LongLines.cutToDifference(
            line.text(),
            all.stream()
                .filter(other -> other.edit().action() != line.edit().action())
                .map(EditLine::text)
                .toList());
  }

  private List<EditLine> lines(List<TermEdit> edits, @Nullable Node term) {
    return edits.stream()
        .map(edit -> new EditLine(edit, text(edit, term)))
        .sorted(Comparator.comparing(EditLine::edit, ORDER).thenComparing(EditLine::text))
        .toList();
  }

  private String text(TermEdit edit, @Nullable Node term) {
    KeyedStatement keyed = edit.statement();
    String text =
        edit.route().isEmpty()
            ? texts.of(keyed.statement(), term)
            : texts.route(
                    edit.route(), edit.action() == TermEdit.EditAction.DELETE ? before : after)
                + " > "
                + texts.of(keyed.statement(), edit.main().getSubject());
    String graph =
        Quad.isDefaultGraph(keyed.graph())
            ? ""
            : " in "
                + (keyed.graph().isBlank() ? "a graph without a name" : names.term(keyed.graph()));
    return text
        + (edit.reannotation() == null ? texts.remarks(keyed.annotations().values()) : "")
        + graph;
  }

  JsonArray json(List<TermEdit> edits, @Nullable Node term) {
    return JsonValues.array(lines(edits, term).stream().map(this::json));
  }

  private JsonObject json(EditLine line) {
    TermEdit edit = line.edit();
    JsonObject json = new JsonObject();
    json.addProperty("edit", edit.action().name().toLowerCase(Locale.ROOT));
    json.addProperty("aspect", edit.aspect().name().toLowerCase(Locale.ROOT));
    json.addProperty("text", line.text());
    json.addProperty("triple", NTriples.line(Quad.create(edit.statement().graph(), edit.main())));
    StatementChanges.Reannotation change = edit.reannotation();
    if (change != null) {
      json.add(
          "annotations",
          JsonValues.difference(
              new TripleDifference(
                  change.added().stream().map(texts::remark).toList(),
                  change.deleted().stream().map(texts::remark).toList())));
    }
    return json;
  }
}

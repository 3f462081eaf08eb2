package org.ontoevolve.internal.opinion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.opinion.TableHeader.Column;

/** Reads a table of opinions, one to a row. */
final class CsvReader {
  private final TableHeader header;
  private final TermNames names;

  private CsvReader(TableHeader header, TermNames names) {
    this.header = header;
    this.names = names;
  }

  static List<StatedOpinion> read(String text, String source, TermNames names) {
    TableHeader header =
        TableHeader.find(text, source)
            .orElseThrow(
                () ->
                    new InputException(
                        source,
                        1,
                        "a table needs a header such as"
                            + " subject,predicate,object,belief,disbelief,uncertainty"));
    CsvReader reader = new CsvReader(header, names);
    List<StatedOpinion> opinions = new ArrayList<>();
    for (TableCells.Row row :
        TableCells.rows(
            text.substring(header.end()), header.delimiter(), source, header.line() + 1)) {
      try {
        if (!row.at(0).startsWith("#") && !reader.repeatsHeader(row)) {
          opinions.add(reader.stated(row, source));
        }
      } catch (OpinionFault fault) {
        throw new InputException(source, row.line(), fault.reason());
      }
    }
    return opinions;
  }

  /** Tables that were joined end to end have their header more than once. */
  private boolean repeatsHeader(TableCells.Row row) {
    return header.cell(row, Column.BELIEF).equalsIgnoreCase("belief")
        && header.cell(row, Column.DISBELIEF).equalsIgnoreCase("disbelief");
  }

  private StatedOpinion stated(TableCells.Row row, String source) {
    if (row.cells().size() > header.width()) {
      throw new OpinionFault(
          "the row has %d cells and the header %d; quote a cell that holds a '%s'"
              .formatted(row.cells().size(), header.width(), header.delimiter()));
    }
    Opinion opinion =
        OpinionDegree.opinion(
            List.of(
                header.cell(row, Column.BELIEF),
                header.cell(row, Column.DISBELIEF),
                header.cell(row, Column.UNCERTAINTY)));
    Triple assertion = assertion(row);
    if (!AnnotationReader.isAssertional(assertion)) {
      throw new OpinionFault("only an assertion A(a) or P(a, b) can have an opinion");
    }
    return new StatedOpinion(assertion, opinion, new StatedOpinion.Row(source, row.line()));
  }

  private Triple assertion(TableCells.Row row) {
    if (!header.columns().containsKey(Column.SUBJECT)) {
      return QueryParser.assertion(required(row, Column.ASSERTION), names);
    }
    Node subject = names.name(required(row, Column.SUBJECT));
    if (header.cell(row, Column.PREDICATE).isEmpty()
        && header.columns().containsKey(Column.CLASS)) {
      return Triple.create(subject, BuiltInTerms.TYPE, names.name(required(row, Column.CLASS)));
    }
    Node predicate = names.predicate(required(row, Column.PREDICATE));
    String object = required(row, Column.OBJECT);
    return Triple.create(
        subject,
        predicate,
        predicate.equals(BuiltInTerms.TYPE) ? names.name(object) : names.value(object, predicate));
  }

  private String required(TableCells.Row row, Column column) {
    String cell = header.cell(row, column);
    if (cell.isEmpty()) {
      throw new OpinionFault("the " + column.name().toLowerCase(Locale.ROOT) + " is missing");
    }
    return cell;
  }
}

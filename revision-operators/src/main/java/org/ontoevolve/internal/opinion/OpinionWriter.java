package org.ontoevolve.internal.opinion;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ded.SourceGraph;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.rdf.NTriples;

/** Writes the stated opinions of an assessment: as a table, or as RDF with the axioms. */
public final class OpinionWriter {
  private static final Pattern SIMPLE_NAME =
      Pattern.compile("[\\p{L}\\p{N}_.%-]*:[\\p{L}\\p{N}_.%-]*");

  private OpinionWriter() {}

  /** The target for a table or for RDF, as the file's extension says. */
  public static OutputTarget target(Path file) {
    return FormatSniffer.tableDelimiter(file.toString()).isPresent()
        ? OutputTarget.of(OutputKind.TABLE, file)
        : OutputTarget.ontology(file);
  }

  /** Writes in the syntax of the file's extension, all or nothing. */
  public static void write(OpinionAssessment assessment, Path file) {
    OutputTarget target = target(file);
    FormatSniffer.tableDelimiter(file.toString())
        .map(delimiter -> target.withBytes(out -> table(assessment, delimiter, out)))
        .orElseGet(() -> target.with(AnnotationWriter.document(assessment)))
        .write();
  }

  private static void table(OpinionAssessment assessment, char delimiter, OutputStream out)
      throws IOException {
    // Only the old prefixes are sure to be there when the table is read again.
    SourceGraph graph = new SourceGraph(assessment.old().document());
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setRecordSeparator('\n').get();
    try (CSVPrinter table =
        new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), format)) {
      table.printRecord("subject", "predicate", "object", "belief", "disbelief", "uncertainty");
      for (StatedOpinion stated : assessment.opinions()) {
        Triple triple = stated.assertion();
        table.print(cell(triple.getSubject(), graph));
        table.print(
            triple.getPredicate().equals(BuiltInTerms.TYPE)
                ? "a"
                : cell(triple.getPredicate(), graph));
        table.print(cell(triple.getObject(), graph));
        for (OpinionDegree degree : OpinionDegree.values()) {
          table.print(degree.of(stated.opinion()).toPlainString());
        }
        table.println();
      }
    }
  }

  /** A literal keeps its quotes, so that no cell starts as a spreadsheet's formula does. */
  private static String cell(Node term, SourceGraph graph) {
    if (!term.isConcrete()) {
      return "[]";
    }
    String name = term.isURI() ? graph.name(term) : "";
    return SIMPLE_NAME.matcher(name).matches() && !name.startsWith("-")
        ? name
        : NTriples.term(term);
  }
}

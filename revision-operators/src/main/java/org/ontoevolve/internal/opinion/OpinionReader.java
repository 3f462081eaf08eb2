package org.ontoevolve.internal.opinion;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dllite.NewAssertions;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TextFile;
import org.ontoevolve.internal.rdf.UnreadImports;
import org.ontoevolve.internal.time.Deadline;

/** Reads opinions from RDF and from tables. A table uses the names and prefixes of the RDF. */
public final class OpinionReader {
  private static final int MAX_WARNINGS = 10;
  private static final Document NOTHING = Document.of(List.of(), Map.of());

  private final Map<String, Path> contexts;
  private final Consumer<String> warnings;

  public OpinionReader(Map<String, Path> contexts, Consumer<String> warnings) {
    this.contexts = contexts;
    this.warnings = warnings;
  }

  /** Whether a text has the header of a table of opinions. */
  public static boolean isTable(String text, String source) {
    return TableHeader.find(text, source).isPresent();
  }

  /** Reads a knowledge base and any new opinions. The clock starts once they are read. */
  public OpinionAssessment assess(List<Path> files, List<Path> newFiles, Supplier<Deadline> clock) {
    OpinionBase old = read(files, null);
    UnreadImports.unread(old.document()).forEach(warnings);
    return newFiles.isEmpty()
        ? OpinionAssessment.of(old, clock.get())
        : OpinionAssessment.accepting(old, read(newFiles, old.document()), clock.get());
  }

  /** Reads files that are to join a knowledge base, if one is given. */
  public OpinionBase read(List<Path> files, @Nullable Document old) {
    Map<Boolean, List<Path>> kinds =
        files.stream().collect(Collectors.partitioningBy(OpinionReader::holdsTable));
    List<Path> rdf = kinds.getOrDefault(false, List.of());
    Document own = RdfReader.read(rdf, contexts, warnings);
    Document document = old == null ? own : NewAssertions.fit(own, old);
    List<StatedOpinion> rows = new ArrayList<>();
    for (Path table : kinds.getOrDefault(true, List.of())) {
      Document scope = old == null ? document : union(old, document);
      rows.addAll(rows(TextFile.read(table), table.toString(), scope));
    }
    return OpinionBase.of(document, rows, AnnotationLines.of(rdf));
  }

  /** Reads a table that is to join a knowledge base. */
  public OpinionBase table(String text, String source, Document old) {
    return new OpinionBase(NewAssertions.fit(NOTHING, old), rows(text, source, old));
  }

  /** The opinions of a document that was parsed from a text, and is to join a knowledge base. */
  public static OpinionBase rdf(Document fresh, String text, String source, Document old) {
    return OpinionBase.of(
        NewAssertions.fit(fresh, old), List.of(), AnnotationLines.of(text, source));
  }

  private static boolean holdsTable(Path file) {
    return FormatSniffer.tableDelimiter(file.toString()).isPresent()
        || (FormatSniffer.isTextName(file.toString())
            && Files.isRegularFile(file)
            && isTable(TextFile.read(file), file.toString()));
  }

  static Document union(Document old, Document fresh) {
    return old.withPrefixes(fresh.prefixes())
        .apply(new Patch(List.of(), NewAssertions.additions(fresh, old)));
  }

  private List<StatedOpinion> rows(String text, String source, Document scope) {
    TermNames names = new TermNames(scope);
    List<StatedOpinion> rows = CsvReader.read(text, source, names);
    Set<Node> unknown = new HashSet<>();
    for (StatedOpinion row : rows) {
      Triple triple = row.assertion();
      Node name =
          triple.getPredicate().equals(BuiltInTerms.TYPE)
              ? triple.getObject()
              : triple.getPredicate();
      if (scope.size() > 0
          && unknown.size() < MAX_WARNINGS
          && !scope.mentions(name)
          && !BuiltInTerms.isBuiltIn(name)
          && unknown.add(name)
          && row.origin() instanceof StatedOpinion.Row place) {
        warnings.accept(source + ", line " + place.line() + ": " + names.unknown(name));
      }
    }
    return rows;
  }
}

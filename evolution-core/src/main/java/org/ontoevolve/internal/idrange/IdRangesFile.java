package org.ontoevolve.internal.idrange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.XSD;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;

/** A project's {@code -idranges.owl} file: its id space, and who may mint which numbers. */
public record IdRangesFile(String file, Optional<IdSpace> space, List<IdRange> ranges) {
  static final int USUAL_WIDTH = 7;

  private static final Node DIGITS = iao("0000596");
  private static final Node ALLOCATED_TO = iao("0000597");
  private static final Node PREFIX = iao("0000599");

  /** The file cl-idranges.owl beside cl-edit.owl or cl.obo, if it is there. */
  static Optional<IdRangesFile> beside(Path editFile) {
    String project =
        String.valueOf(editFile.getFileName()).replaceFirst("(?i)([-_]edit)?(\\..*)?$", "");
    return Optional.of(editFile.resolveSibling(project + "-idranges.owl"))
        .filter(Files::isRegularFile)
        .map(path -> read(path.toString(), RdfReader.read(List.of(path), warning -> {})));
  }

  /** Reads the text of such a file, or {@link PlainIdRanges}. */
  public static IdRangesFile parse(String text, String source) {
    return PlainIdRanges.isPlain(text)
        ? PlainIdRanges.read(text, source)
        : read(source, RdfReader.parse(text, source, warning -> {}));
  }

  private static IdRangesFile read(String file, Document document) {
    List<Triple> all =
        IntStream.range(0, document.size()).mapToObj(row -> document.quad(row).asTriple()).toList();
    TripleLookup triples = TripleLookup.of(all);
    List<IdRange> ranges = new ArrayList<>();
    for (Triple allotment : with(all, ALLOCATED_TO)) {
      for (Node definition :
          triples.objects(allotment.getSubject(), OwlTerms.owl("equivalentClass"))) {
        ranges.add(range(file, text(allotment.getObject()), definition, triples));
      }
    }
    ranges.sort(Comparator.comparingLong(IdRange::first).thenComparing(IdRange::owner));
    long width =
        with(all, DIGITS).stream()
            .mapToLong(t -> number(file, t.getObject()))
            .max()
            .orElse(USUAL_WIDTH);
    if (width > IdSpace.MAX_WIDTH) {
      throw new InputException(file + ": an identifier cannot have " + width + " digits");
    }
    Optional<IdSpace> space =
        with(all, PREFIX).stream()
            .findFirst()
            .map(prefix -> new IdSpace(text(prefix.getObject()), (int) width));
    return new IdRangesFile(file, space, ranges);
  }

  private static IdRange range(String file, String owner, Node definition, TripleLookup triples) {
    long first = 0;
    long last = Long.MAX_VALUE - 1;
    for (Node facet :
        triples
            .object(definition, OwlTerms.owl("withRestrictions"))
            .flatMap(triples::list)
            .orElseThrow(
                () -> new InputException(file + ": the range of " + owner + " has no bounds"))) {
      for (Triple bound : triples.about(facet)) {
        switch (bound.getPredicate().getURI().replace(XSD.NS, "")) {
          case "minInclusive" -> first = number(file, bound.getObject());
          case "minExclusive" -> first = number(file, bound.getObject()) + 1;
          case "maxInclusive" -> last = number(file, bound.getObject());
          case "maxExclusive" -> last = number(file, bound.getObject()) - 1;
          default -> {}
        }
      }
    }
    return new IdRange(owner, first, last);
  }

  /** The ranges of the owner who has just this name, in any case. */
  List<IdRange> ownedBy(String name) {
    return ranges.stream().filter(range -> range.owner().equalsIgnoreCase(name)).toList();
  }

  /** The ranges of the one owner who has this name, in any case, or whose name holds it. */
  List<IdRange> allottedTo(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    List<IdRange> exact = ownedBy(name);
    List<IdRange> found =
        exact.isEmpty()
            ? ranges.stream()
                .filter(range -> range.owner().toLowerCase(Locale.ROOT).contains(wanted))
                .toList()
            : exact;
    if (found.isEmpty()) {
      throw new InputException(
          "%s has no id range for '%s'; it has ranges for %s"
              .formatted(file, name, ranges.isEmpty() ? "nobody" : owners(ranges)));
    }
    if (exact.isEmpty() && found.stream().map(IdRange::owner).distinct().count() > 1) {
      throw new InputException(
          "%s has several id ranges that '%s' could mean: %s".formatted(file, name, owners(found)));
    }
    return found;
  }

  private static String owners(List<IdRange> ranges) {
    return ranges.stream().map(IdRange::owner).distinct().collect(Collectors.joining("; "));
  }

  private static List<Triple> with(List<Triple> triples, Node predicate) {
    return triples.stream().filter(triple -> triple.getPredicate().equals(predicate)).toList();
  }

  private static long number(String file, Node value) {
    if (!text(value).matches("\\d{1,18}")) {
      throw new InputException(file + ": expected a whole number, but found " + text(value));
    }
    return Long.parseLong(text(value));
  }

  private static String text(Node value) {
    return value.isLiteral() ? value.getLiteralLexicalForm().strip() : value.toString();
  }

  private static Node iao(String number) {
    return NodeFactory.createURI("http://purl.obolibrary.org/obo/IAO_" + number);
  }
}

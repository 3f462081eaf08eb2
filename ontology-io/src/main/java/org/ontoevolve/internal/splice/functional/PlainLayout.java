package org.ontoevolve.internal.splice.functional;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * Places axioms in a file without banners. One that keeps each term's axioms together gets new ones
 * beside them, and one that is arranged by keyword gets them beside those of their keyword.
 */
final class PlainLayout {
  private final FunctionalFile file;
  private final AxiomLineEdits edits;
  private final Map<String, List<WrittenAxiom>> byKeyword;
  private final Map<String, Boolean> sortedKeywords = new HashMap<>();
  private final boolean keywordsTogether;
  private final boolean declarationsTogether;

  PlainLayout(FunctionalFile file, AxiomLineEdits edits) {
    this.file = file;
    this.edits = edits;
    this.byKeyword = file.axioms.stream().collect(Collectors.groupingBy(WrittenAxiom::keyword));
    int runs = 0;
    int declarationRuns = 0;
    String previous = "";
    for (WrittenAxiom axiom : file.axioms) {
      if (!axiom.keyword().equals(previous)) {
        runs++;
        declarationRuns += axiom.isDeclaration() ? 1 : 0;
      }
      previous = axiom.keyword();
    }
    this.keywordsTogether = runs == byKeyword.size();
    this.declarationsTogether = declarationRuns == 1;
  }

  /** Adds axioms. Those of a term without neighbours make a paragraph at the end. */
  void place(List<FunctionalNode> added) {
    Map<String, List<FunctionalNode>> paragraphs = new TreeMap<>();
    Comparator<FunctionalNode> declarationFirst =
        Comparator.comparing(axiom -> !axiom.is("Declaration"));
    for (FunctionalNode axiom :
        added.stream()
            .sorted(declarationFirst.thenComparing(OwlApiOrder::compareInSection))
            .toList()) {
      if (!placeByNeighbour(axiom)) {
        paragraphs.computeIfAbsent(AxiomSubjects.of(axiom), unused -> new ArrayList<>()).add(axiom);
      }
    }
    List<WrittenAxiom> written = file.axioms.isEmpty() ? file.header : file.axioms;
    TextSpan last =
        written.isEmpty()
            ? new TextSpan(file.opening, file.identifiersEnd())
            : written.get(written.size() - 1).span();
    String gap = hasParagraphs() ? "\n" : "";
    for (List<FunctionalNode> paragraph : paragraphs.values()) {
      edits.insertAfter(
          last.end(),
          paragraph.stream()
              .map(axiom -> edits.lineLike(last, axiom))
              .collect(Collectors.joining("", gap, "")));
    }
  }

  /** Deletes the empty line before each paragraph that loses all of its axioms. */
  void closeGaps(Set<WrittenAxiom> removed) {
    int start = -1;
    int end = -1;
    for (WrittenAxiom axiom : file.axioms) {
      if (removed.contains(axiom)) {
        int line = edits.lineStart(axiom.span().start());
        start = line == end ? start : line;
        end = edits.lineEndAfter(axiom.span().end());
        if (end == file.closing || edits.isEmptyLine(end)) {
          edits.deleteEmptyLine(start - 1);
        }
      }
    }
  }

  private boolean hasParagraphs() {
    int emptyLine =
        file.axioms.isEmpty() ? -1 : file.text.indexOf("\n\n", file.axioms.get(0).span().end());
    return emptyLine >= 0 && emptyLine < file.axioms.get(file.axioms.size() - 1).span().start();
  }

  private boolean placeByNeighbour(FunctionalNode axiom) {
    List<WrittenAxiom> alike = byKeyword.getOrDefault(axiom.value(), List.of());
    List<WrittenAxiom> own =
        file.about(AxiomSubjects.of(axiom)).stream()
            .filter(other -> !declarationsTogether || !other.isDeclaration())
            .toList();
    boolean together =
        !alike.isEmpty() && (axiom.is("Declaration") ? declarationsTogether : keywordsTogether);
    if (together && sortedKeywords.computeIfAbsent(axiom.value(), unused -> isSorted(alike))) {
      edits.insertAmong(alike, axiom, OwlApiOrder::compare);
      return true;
    }
    Optional<WrittenAxiom> neighbour =
        last(own, other -> other.keyword().equals(axiom.value()) && hasSameHead(other, axiom))
            .or(() -> last(own, other -> other.keyword().equals(axiom.value())))
            .or(
                () ->
                    last(
                        together && axiom.is("Declaration") ? alike : List.of(),
                        other -> hasSameHead(other, axiom)))
            .or(() -> last(together ? alike : own, other -> true));
    neighbour.ifPresent(
        other -> edits.insertAfter(other.span().end(), edits.lineLike(other.span(), axiom)));
    return neighbour.isPresent();
  }

  private boolean hasSameHead(WrittenAxiom other, FunctionalNode axiom) {
    return file.node(other).operand(0).value().equals(axiom.operand(0).value());
  }

  private boolean isSorted(List<WrittenAxiom> axioms) {
    return IntStream.range(1, axioms.size())
        .allMatch(
            at ->
                OwlApiOrder.compare(file.node(axioms.get(at - 1)), file.node(axioms.get(at))) <= 0);
  }

  private static Optional<WrittenAxiom> last(
      List<WrittenAxiom> axioms, Predicate<WrittenAxiom> fits) {
    return IntStream.range(0, axioms.size())
        .mapToObj(back -> axioms.get(axioms.size() - 1 - back))
        .filter(fits)
        .findFirst();
  }
}

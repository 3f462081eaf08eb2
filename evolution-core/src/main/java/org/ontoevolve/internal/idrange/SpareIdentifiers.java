package org.ontoevolve.internal.idrange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;

/** Gives terms other identifiers of the kind that they have, which nothing mentions yet. */
public final class SpareIdentifiers {
  private final List<Document> documents;
  private final List<Quad> imports;
  private final MintingPolicy policy;

  public SpareIdentifiers(List<Document> documents, List<Quad> imports, MintingPolicy policy) {
    this.documents = documents;
    this.imports = imports;
    this.policy = policy;
  }

  /** Whether an identifier is a number or a random text, and so tells nothing of its term. */
  public static boolean isOpaque(Node term) {
    return ConceptNaming.of(term.getURI())
        .map(ConceptNaming::style)
        .filter(style -> style.compareTo(ConceptNaming.NameStyle.NUMBER) <= 0)
        .isPresent();
  }

  /**
   * A new identifier for each term. Numbered terms stay in their id space, and keep their order.
   * Unless a range is named, they stay in the range that holds them.
   *
   * @param labels the terms, each with the label from which a name is made if it has no number
   * @throws org.ontoevolve.error.InputException if the range is unknown or full
   */
  public Map<Node, Node> replacing(Map<Node, String> labels, Consumer<String> warnings) {
    Map<Node, Node> spare = new LinkedHashMap<>();
    Map<String, List<Node>> numbered = new TreeMap<>();
    labels.forEach(
        (term, label) -> {
          ConceptNaming naming =
              ConceptNaming.of(term.getURI())
                  .orElseGet(() -> new ConceptNaming(term.getURI(), ConceptNaming.NameStyle.HEX));
          Optional<IdSpace> space = IdSpace.of(term);
          if (naming.style() == ConceptNaming.NameStyle.NUMBER && space.isPresent()) {
            numbered.computeIfAbsent(space.get().prefix(), unused -> new ArrayList<>()).add(term);
          } else {
            spare.put(term, naming.mint(label, it -> spare.containsValue(it) || isMentioned(it)));
          }
        });
    numbered.values().forEach(terms -> renumber(terms, spare, warnings));
    return spare;
  }

  private boolean isMentioned(Node term) {
    return documents.stream().anyMatch(document -> document.mentions(term))
        || imports.stream()
            .anyMatch(it -> it.getSubject().equals(term) || it.getObject().equals(term));
  }

  /** A project's ranges are those of its own id space, and say nothing of another. */
  private void renumber(List<Node> terms, Map<Node, Node> spare, Consumer<String> warnings) {
    IdSpace found = IdSpace.of(terms.get(0)).orElseThrow();
    terms.sort(Comparator.comparingLong(found::number));
    Optional<IdRangesFile> file = policy.rangesFile();
    Optional<IdSpace> own = file.flatMap(IdRangesFile::space);
    boolean foreign = own.filter(it -> !it.contains(terms.get(0))).isPresent();
    IdSpace space = own.filter(it -> !foreign).or(() -> IdSpace.of(terms.get(0))).orElseThrow();
    TakenNumbers taken = new TakenNumbers(space);
    for (Document document : documents) {
      for (int row = 0; row < document.size(); row++) {
        taken.note(document.quad(row).asTriple(), true);
      }
    }
    imports.forEach(quad -> taken.note(quad.asTriple(), false));
    List<IdRange> allotted = foreign ? List.of() : file.map(IdRangesFile::ranges).orElse(List.of());
    List<IdRange> chosen = foreign ? List.of() : policy.ranges(file);
    List<Node> rest = new ArrayList<>();
    for (Node term : terms) {
      allotted.stream()
          .filter(range -> chosen.isEmpty() && range.contains(found.number(term)))
          .findFirst()
          .flatMap(range -> claimIn(range, space, taken))
          .ifPresentOrElse(number -> spare.put(term, space.term(number)), () -> rest.add(term));
    }
    if (rest.isEmpty()) {
      return;
    }
    List<Long> numbers = IdentifierMinter.pick(rest.size(), chosen, space, taken, policy.ledger());
    for (int at = 0; at < rest.size(); at++) {
      spare.put(rest.get(at), space.term(numbers.get(at)));
    }
    if (chosen.isEmpty() && !allotted.isEmpty()) {
      warnings.accept(
          IdentifierMinter.outsideRange(file.orElseThrow(), numbers.get(0), space, policy));
    }
  }

  /** Takes the first number of a range that is free here and on every other branch, if any is. */
  private Optional<Long> claimIn(IdRange range, IdSpace space, TakenNumbers taken) {
    List<Long> free =
        policy
            .ledger()
            .reserve(
                space,
                elsewhere ->
                    LongStream.rangeClosed(range.first(), range.last())
                        .filter(elsewhere.or(taken.all()::contains).negate())
                        .limit(1)
                        .boxed()
                        .toList());
    taken.all().addAll(free);
    return free.stream().findFirst();
  }
}

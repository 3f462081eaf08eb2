package org.ontoevolve.internal.idrange;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.rdf.RequestedEdit;

/**
 * Replaces the {@code AUTOID:} names of a change by free identifiers. It runs when the whole change
 * has been read, so that it also avoids the identifiers that the change itself spells out.
 */
public final class IdentifierMinter {
  public static final String PREFIX = "AUTOID";

  /** What kgcl-java expands the prefix to. */
  public static final String NAMESPACE = "https://w3id.org/kgcl/autoid/";

  private static final Set<String> IDENTIFYING =
      Set.of(
          "http://www.geneontology.org/formats/oboInOwl#id",
          "http://www.geneontology.org/formats/oboInOwl#hasAlternativeId");

  private final Map<String, MintedIdentifier> minted = new LinkedHashMap<>();

  /**
   * Picks an identifier for each name, in the order in which the edits first use them.
   *
   * @throws InputException if the range is unknown or full, or the file numbers no terms
   */
  public IdentifierMinter(
      List<RequestedEdit> edits,
      WrittenQuads quads,
      MintingPolicy policy,
      Consumer<String> warnings) {
    List<Triple> added =
        edits.stream()
            .filter(RequestedEdit.Add.class::isInstance)
            .map(edit -> ((RequestedEdit.Add) edit).triple())
            .toList();
    List<String> names =
        added.stream()
            .flatMap(one -> Stream.of(one.getSubject(), one.getPredicate(), one.getObject()))
            .filter(term -> isPlaceholder(term) && !quads.mentions(term))
            .map(IdentifierMinter::name)
            .distinct()
            .toList();
    if (names.isEmpty()) {
      return;
    }
    mintConcepts(names, added, quads);
    List<String> rest = names.stream().filter(name -> !minted.containsKey(name)).toList();
    if (!rest.isEmpty()) {
      mintNumbers(rest, added, quads, policy, warnings);
    }
  }

  /** Names the new concepts of a thesaurus that does not number its own. */
  private void mintConcepts(List<String> names, List<Triple> added, WrittenQuads quads) {
    TripleLookup triples = TripleLookup.of(added);
    List<Node> concepts =
        triples.subjects(OwlTerms.TYPE, SkosTerms.CONCEPT).stream()
            .filter(term -> isPlaceholder(term) && names.contains(name(term)))
            .toList();
    Optional<ConceptNaming> naming =
        concepts.isEmpty() ? Optional.empty() : ConceptNaming.of(new IdSpaceFinder(quads));
    Set<Node> taken = added.stream().map(Triple::getSubject).collect(Collectors.toSet());
    for (Node concept : naming.isEmpty() ? List.<Node>of() : concepts) {
      String label =
          triples
              .object(concept, SkosTerms.PREF_LABEL)
              .filter(Node::isLiteral)
              .map(Node::getLiteralLexicalForm)
              .orElse(name(concept).substring(PREFIX.length()));
      Node term = naming.orElseThrow().mint(label, it -> quads.mentions(it) || !taken.add(it));
      minted.put(name(concept), new MintedIdentifier(name(concept), term, term.getURI()));
    }
  }

  private void mintNumbers(
      List<String> names,
      List<Triple> added,
      WrittenQuads quads,
      MintingPolicy policy,
      Consumer<String> warnings) {
    Optional<IdRangesFile> file = policy.rangesFile();
    IdSpace space =
        file.flatMap(IdRangesFile::space)
            .or(() -> new IdSpaceFinder(quads).own())
            .orElseThrow(
                () ->
                    new InputException(
                        "cannot mint %s: the knowledge base has no numbered terms to go on from. Give the new term its identifier"
                            .formatted(names.get(0))));
    TakenNumbers taken = new TakenNumbers(space);
    added.forEach(triple -> taken.note(triple, true));
    quads
        .everyRow()
        .mapToObj(quads::quad)
        .forEach(quad -> taken.note(quad.asTriple(), !ImportGraphs.isImport(quad.getGraph())));
    List<IdRange> chosen = policy.ranges(file);
    List<Long> numbers = pick(names.size(), chosen, space, taken, policy.ledger());
    for (int at = 0; at < names.size(); at++) {
      long number = numbers.get(at);
      minted.put(
          names.get(at),
          new MintedIdentifier(names.get(at), space.term(number), space.identifier(number)));
    }
    if (chosen.isEmpty() && file.isPresent() && !file.get().ranges().isEmpty()) {
      warnings.accept(outsideRange(file.get(), numbers.get(0), space, policy));
    }
  }

  static List<Long> pick(
      int count, List<IdRange> chosen, IdSpace space, TakenNumbers taken, IdLedger ledger) {
    List<IdRange> ranges =
        chosen.isEmpty() ? List.of(new IdRange("", taken.highest() + 1, Long.MAX_VALUE)) : chosen;
    return ledger.reserve(
        space, elsewhere -> firstFree(count, ranges, space, elsewhere.or(taken.all()::contains)));
  }

  private static List<Long> firstFree(
      int count, List<IdRange> ranges, IdSpace space, LongPredicate taken) {
    Set<Long> numbers = new LinkedHashSet<>();
    for (IdRange range : ranges) {
      for (long number = range.first();
          number <= range.last() && numbers.size() < count;
          number++) {
        if (!taken.test(number)) {
          numbers.add(number);
        }
      }
    }
    if (numbers.size() < count) {
      throw new InputException(
          "the id range %s is full: the change needs %d of its identifiers in %s, and %d are free"
              .formatted(
                  ranges.stream().map(IdRange::toString).collect(Collectors.joining(" and ")),
                  count,
                  space.name().isEmpty() ? space.prefix() : space.name(),
                  numbers.size()));
    }
    return List.copyOf(numbers);
  }

  static String outsideRange(IdRangesFile file, long number, IdSpace space, MintingPolicy policy) {
    return "%s follows the highest identifier, and lies in %s; name your range %s"
        .formatted(
            space.identifier(number),
            file.ranges().stream()
                .filter(range -> range.contains(number))
                .findFirst()
                .map(range -> "the range " + range)
                .orElse("nobody's range"),
            policy.keptRanges() == null
                ? "of " + Path.of(file.file()).getFileName() + " with --id-range"
                : "with idRange");
  }

  /** Whether a term stands for one whose identifier is still to be minted. */
  public static boolean isPlaceholder(Node term) {
    return term.isURI()
        && (term.getURI().startsWith(NAMESPACE) || term.getURI().startsWith(PREFIX + ":"));
  }

  static boolean spellsIdentifier(Triple triple) {
    return triple.getObject().isLiteral() && IDENTIFYING.contains(triple.getPredicate().getURI());
  }

  private static String name(Node placeholder) {
    return placeholder.getURI().replace(NAMESPACE, PREFIX + ":");
  }

  public List<MintedIdentifier> minted() {
    return List.copyOf(minted.values());
  }

  /** Some edits of a knowledge base, with the minted identifiers in the place of the names. */
  public List<RequestedEdit> resolve(List<RequestedEdit> edits, WrittenQuads quads) {
    if (minted.isEmpty()) {
      return edits;
    }
    return MintedOperands.sorted(
        edits.stream().map(this::resolve).toList(),
        minted.values().stream().map(MintedIdentifier::term).collect(Collectors.toSet()),
        quads.triples());
  }

  private RequestedEdit resolve(RequestedEdit edit) {
    if (edit instanceof RequestedEdit.Add add) {
      return new RequestedEdit.Add(resolve(add.triple()), add.graph());
    }
    return edit instanceof RequestedEdit.Delete delete
        ? new RequestedEdit.Delete(resolve(delete.triple()), delete.graph())
        : edit;
  }

  private Triple resolve(Triple triple) {
    MintedIdentifier spelled =
        spellsIdentifier(triple) ? minted.get(triple.getObject().getLiteralLexicalForm()) : null;
    return Triple.create(
        resolve(triple.getSubject()),
        resolve(triple.getPredicate()),
        spelled == null
            ? resolve(triple.getObject())
            : NodeFactory.createLiteralString(spelled.identifier()));
  }

  private Node resolve(Node term) {
    MintedIdentifier found = isPlaceholder(term) ? minted.get(name(term)) : null;
    return found == null ? term : found.term();
  }
}

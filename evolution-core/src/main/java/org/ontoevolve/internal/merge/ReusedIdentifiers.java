package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.idrange.SpareIdentifiers;

/**
 * Finds the identifiers of the base at which one side has a different term, as it has after an
 * earlier commit was renumbered. To a comparison of statements that is only a new label, and the
 * other side's edits of the old term would land on the new one.
 */
final class ReusedIdentifiers {
  private static final Pattern WORD_START = Pattern.compile("([\\p{L}\\p{N}]{1,4})[\\p{L}\\p{N}]*");

  private final BothSides sides;
  private final SideEdits side;
  private final SideEdits other;
  private final MergeInput base;
  private final MergeInput input;
  private final List<Node> reused = new ArrayList<>();
  private final Map<Node, Node> moves = new LinkedHashMap<>();

  ReusedIdentifiers(BothSides sides, SideEdits side) {
    this.sides = sides;
    this.side = side;
    this.other = sides.otherThan(side);
    this.base = sides.base();
    this.input = side.input();
    List<Node> relabelled =
        side.owners().stream()
            .filter(term -> term.isURI() && !input.labels(term).isEmpty())
            .filter(term -> Collections.disjoint(names(input, term), names(base, term)))
            .toList();
    Map<Node, Set<Node>> bearers = new HashMap<>();
    for (Node term : relabelled) {
      marks(input, term)
          .forEach(mark -> bearers.computeIfAbsent(mark, unused -> new HashSet<>()).add(term));
    }
    for (Node term : relabelled) {
      if (mayBeAnother(term)) {
        Optional<Node> moved =
            marks(base, term)
                .map(mark -> bearers.getOrDefault(mark, Set.of()))
                .filter(found -> found.size() == 1 && !found.contains(term))
                .map(found -> found.iterator().next())
                .findFirst();
        moved.ifPresent(next -> moves.put(term, next));
        if (moved.isPresent() || hasNothingInCommon(term)) {
          reused.add(term);
        }
      }
    }
  }

  /** Opens a conflict for each such identifier that the other side's edits use. */
  void find(Disputes disputes) {
    Set<Node> colliding =
        disputes.all().stream().map(Disputes.Dispute::term).collect(Collectors.toSet());
    for (Node term : reused) {
      List<StatementEdit> uses = uses(term);
      if (!uses.isEmpty() && !colliding.contains(term)) {
        List<StatementEdit> edits = new ArrayList<>(sides.about(term));
        edits.addAll(new Rewordings(sides).withPredecessors(uses));
        edits.addAll(side.referringTo(term));
        ConflictKind kind =
            new ConflictKind.IdentifierReused(
                side.side(),
                input.label(term),
                moves.get(term),
                lastIdentifier(term).filter(colliding::contains).isPresent());
        disputes.open(term, kind, edits);
      }
    }
  }

  /** The new identifiers that the base and the other side can take over, all at once. */
  Map<Node, Node> clearMoves() {
    Map<Node, Node> clear = new LinkedHashMap<>(moves);
    clear
        .keySet()
        .removeIf(term -> lastIdentifier(term).filter(it -> !other.input().mentions(it)).isEmpty());
    return clear;
  }

  /** The other side's edits that are about a term, or that name it. */
  private List<StatementEdit> uses(Node term) {
    Stream<StatementEdit> former =
        other.all().stream().filter(it -> StatementEdit.mentionsOf(it.before()).contains(term));
    return Stream.concat(
            Stream.of(other.about(term), other.referringTo(term), other.citing(term))
                .flatMap(List::stream),
            former)
        .distinct()
        .toList();
  }

  /**
   * A term may have moved to an identifier whose own term moved on. Such a chain is a renumbering
   * if it ends at a new identifier, and no step looks like the split of a term or a swap of labels.
   */
  private Optional<Node> lastIdentifier(Node term) {
    Set<Node> seen = new HashSet<>();
    Set<Node> targets = new HashSet<>();
    Set<Node> shared =
        moves.values().stream().filter(it -> !targets.add(it)).collect(Collectors.toSet());
    for (Node at = term; seen.add(at); ) {
      Node next = moves.get(at);
      if (next == null) {
        return Optional.of(at).filter(last -> !base.mentions(last));
      }
      if (shared.contains(next) || keepsReferences(at) || links(at, next) || links(next, at)) {
        break;
      }
      at = next;
    }
    return Optional.empty();
  }

  /** Two linked terms were made by someone who knew both, unless both were renumbered. */
  private boolean links(Node from, Node to) {
    return !(moves.containsValue(from) && moves.containsValue(to))
        && input.triples().about(from).stream().anyMatch(it -> it.getObject().equals(to));
  }

  private boolean mayBeAnother(Node term) {
    return !base.labels(term).isEmpty()
        && !input.isObsolete(term)
        && Collections.disjoint(names(input, term), names(other.input(), term))
        && !IdentifierCollisions.shareOwnDefinition(term, base, input);
  }

  /** Without the old term in sight, only a change of all that was said tells it from an edit. */
  private boolean hasNothingInCommon(Node term) {
    Map<Node, Set<Node>> old = IdentifierCollisions.values(term, base);
    Map<Node, Set<Node>> now = IdentifierCollisions.values(term, input);
    old.keySet().retainAll(now.keySet());
    old.remove(MergeVocabulary.NAMESPACE);
    boolean allDiffer =
        !old.isEmpty()
            && old.entrySet().stream()
                .allMatch(
                    it ->
                        Collections.disjoint(
                            it.getValue(), now.getOrDefault(it.getKey(), Set.of())));
    Set<Node> born = old.get(MergeVocabulary.CREATION_DATE);
    return (allDiffer || (born != null && !born.equals(now.get(MergeVocabulary.CREATION_DATE))))
        && SpareIdentifiers.isOpaque(term)
        && !other.input().labels(term).isEmpty()
        && Collections.disjoint(wordStarts(base, term), wordStarts(input, term))
        && !IdentifierCollisions.isCalled(input, term, base.labels(term))
        && !IdentifierCollisions.isCalled(base, term, input.labels(term))
        && !keepsReferences(term);
  }

  /** Whether a term that stayed what it was still refers to this identifier. */
  private boolean keepsReferences(Node term) {
    return base.triples().pointingAt(term).stream()
        .filter(link -> link.getSubject().isURI() && input.triples().contains(link))
        .map(Triple::getSubject)
        .anyMatch(user -> names(base, user).equals(names(input, user)));
  }

  private static Stream<Node> marks(MergeInput version, Node term) {
    return Stream.concat(
        version.labels(term).stream(), version.texts(term, MergeVocabulary.DEFINITIONS).stream());
  }

  private static Set<String> names(MergeInput version, Node term) {
    return version.labels(term).stream()
        .map(IdentifierCollisions::folded)
        .collect(Collectors.toSet());
  }

  private static Set<String> wordStarts(MergeInput version, Node term) {
    return WORD_START
        .matcher(version.label(term).toLowerCase(Locale.ROOT))
        .results()
        .map(word -> word.group(1))
        .collect(Collectors.toSet());
  }
}

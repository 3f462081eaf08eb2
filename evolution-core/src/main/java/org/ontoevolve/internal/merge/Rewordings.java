package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.fact.BuiltInTerms;

/**
 * Tells a change from a deletion. To a comparison of statements, a change is one that went and one
 * that came; these rules say when the second stands in the place of the first.
 */
record Rewordings(BothSides sides) {
  private static final int MAX_COMPARED = 1000;

  /** The additions of a deletion's side that clearly take the deleted statement's place. */
  List<StatementEdit> successors(StatementEdit deletion) {
    StatementPlace old = deletion.place();
    List<StatementEdit> peers = peers(deletion, StatementEdit::adds);
    List<StatementEdit> same =
        sides.side(deletion.side()).in(old.slot()).stream()
            .filter(edit -> edit.adds() && hasSameValue(old.value(), edit.place().value()))
            .filter(edit -> !old.slot().subject().equals(Node.ANY))
            .toList();
    if (old.kind() == StatementPlace.ValueKind.PARENT) {
      return peers.isEmpty() ? same : peers;
    }
    boolean alone =
        old.kind() == StatementPlace.ValueKind.SINGLE
            || (old.kind() == StatementPlace.ValueKind.OTHER
                && old.value().isLiteral()
                && wasOnlyValue(old));
    if (alone && !peers.isEmpty()) {
      return peers;
    }
    return same.isEmpty() ? peers.stream().filter(edit -> resemble(deletion, edit)).toList() : same;
  }

  /** The {@link #successors}, or else the one value that came where this one alone went. */
  List<StatementEdit> likelySuccessors(StatementEdit deletion) {
    List<StatementEdit> clear = successors(deletion);
    StatementPlace old = deletion.place();
    List<StatementEdit> peers = peers(deletion, StatementEdit::adds);
    boolean swapped =
        clear.isEmpty()
            && peers.size() == 1
            && peers(deletion, StatementEdit::deletes).size() == 1
            && (old.kind() == StatementPlace.ValueKind.SYNONYM
                || (old.kind() == StatementPlace.ValueKind.OTHER
                    && (!old.value().isURI() || wasOnlyValue(old))));
    return swapped ? peers : clear;
  }

  /** Some edits, and the deletions by their side alone whose places they take. */
  List<StatementEdit> withPredecessors(List<StatementEdit> edits) {
    List<StatementEdit> all = new ArrayList<>(edits);
    for (StatementEdit edit : edits) {
      sides.side(edit.side()).in(edit.place().slot()).stream()
          .filter(old -> old.deletes() && !sides.isShared(old))
          .filter(
              old -> {
                List<StatementEdit> next = likelySuccessors(old);
                return next.contains(edit) && edits.containsAll(next);
              })
          .forEach(all::add);
    }
    return all;
  }

  private List<StatementEdit> peers(StatementEdit edit, Predicate<StatementEdit> test) {
    return sides.side(edit.side()).in(edit.place().slot()).stream()
        .filter(test)
        .filter(peer -> peer.place().qualifier().equals(edit.place().qualifier()))
        .toList();
  }

  private boolean wasOnlyValue(StatementPlace old) {
    return valueCount(sides.base(), old.slot().subject(), old) == 1;
  }

  /** How many values a subject has in a document, for the property and the language of a place. */
  static long valueCount(MergeInput input, Node subject, StatementPlace place) {
    return input.graph(place.slot().graph()).objects(subject, place.property()).stream()
        .filter(value -> !value.isLiteral() || value.getLiteralLanguage().equals(place.qualifier()))
        .count();
  }

  private static boolean hasSameValue(Node old, Node next) {
    return (old.isLiteral() && next.isLiteral())
        ? old.getLiteralLexicalForm().equals(next.getLiteralLexicalForm())
        : old.isURI() && old.equals(next);
  }

  /** Texts are alike if half of the longer stays, and expressions if most of their terms do. */
  private static boolean resemble(StatementEdit old, StatementEdit next) {
    Node before = old.place().value();
    Node after = next.place().value();
    if (before.isLiteral() && after.isLiteral()) {
      String one = start(before);
      String other = start(after);
      int half = Math.max(one.length(), other.length()) / 2;
      return new LevenshteinDistance(half).apply(one, other) >= 0
          || (" " + other + " ").contains(" " + one + " ");
    }
    boolean general = old.owners().isEmpty();
    if (!general && !(before.isBlank() && after.isBlank())) {
      return false;
    }
    Set<Node> shared = parts(old);
    Set<Node> others = parts(next);
    int most = Math.max(shared.size(), others.size());
    shared.retainAll(others);
    return !shared.isEmpty()
        && (general ? 3 * shared.size() >= 2 * most : 2 * shared.size() >= most);
  }

  private static String start(Node literal) {
    String text = literal.getLiteralLexicalForm().toLowerCase(Locale.ROOT);
    return text.substring(0, Math.min(text.length(), MAX_COMPARED));
  }

  private static Set<Node> parts(StatementEdit edit) {
    OwlStatement statement = edit.statement().statement();
    Set<Node> parts = new HashSet<>();
    statement.triples().forEach(triple -> parts.add(triple.getObject()));
    statement.annotations().forEach(note -> parts.remove(note.value()));
    parts.remove(statement.main().getSubject());
    parts.removeIf(node -> node.isBlank() || BuiltInTerms.isBuiltIn(node));
    return parts;
  }
}

package org.ontoevolve.internal.report.merge;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.merge.ConflictKind;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.merge.MergeConflict;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.merge.MergedStatements;
import org.ontoevolve.internal.operation.MergeOutcome;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.report.justification.JustificationText;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.statement.Justification;

/** The words for the parts of a merge, which its text and its JSON share. */
final class MergeWording {
  final StatementDisplay base;
  final StatementDisplay merged;
  private final StatementDisplay ours;
  private final StatementDisplay theirs;
  private final MergeOutcome outcome;

  /** Each version is shown with its own labels, since one identifier may stand for two terms. */
  MergeWording(MergeOutcome outcome) {
    this.outcome = outcome;
    Document imports = outcome.checked().imports().document();
    Function<Document, StatementDisplay> display =
        version -> new StatementDisplay(outcome.checked(), version, imports);
    base = display.apply(outcome.documents().base());
    ours = display.apply(outcome.documents().ours());
    theirs = display.apply(outcome.documents().theirs());
    merged =
        display.apply(
            outcome.mending().isEmpty()
                ? outcome.checked().document()
                : outcome.documents().ours().apply(outcome.statements().patch()));
  }

  StatementDisplay of(MergeSide side) {
    return side == MergeSide.OURS ? ours : theirs;
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  /** A term as the base knows it, or else a side. */
  String term(MergeConflict conflict) {
    Node term = conflict.term();
    if (conflict.kind() instanceof ConflictKind.IdentifierCollision) {
      return id(term);
    }
    if (term.isBlank()) {
      return "An axiom";
    }
    return Stream.of(base, ours)
        .filter(it -> it.names().label(term) != null)
        .findFirst()
        .orElse(theirs)
        .term(term);
  }

  String id(Node term) {
    return term.isURI() ? merged.names().abbreviate(term.getURI()) : merged.term(term);
  }

  String renumbering(MergedStatements.Renumbering each) {
    return "%s %s%s is now %s"
        .formatted(
            each.side() == MergeSide.OURS ? "Our" : "Their",
            id(each.from()),
            each.label().isEmpty() ? "" : " (" + each.label() + ")",
            id(each.to()));
  }

  String following(MergedStatements.Renumbering each) {
    return "%s is %s in %s, so the edits and references of %s went there"
        .formatted(
            base.term(each.from()), id(each.to()), word(each.side().other()), word(each.side()));
  }

  /** The settled conflicts. One that redirecting settled only in part is told with its rest. */
  List<MergeConflict> settled() {
    List<MergeConflict> all = outcome.statements().conflicts();
    return all.stream()
        .filter(it -> !it.isOpen())
        .filter(it -> all.stream().noneMatch(rest -> isRestOf(rest, it)))
        .toList();
  }

  /** Whether this is what remained of a conflict once its references were redirected. */
  boolean isRest(MergeConflict conflict) {
    return outcome.statements().conflicts().stream().anyMatch(it -> isRestOf(conflict, it));
  }

  private static boolean isRestOf(MergeConflict rest, MergeConflict whole) {
    return whole.settlement() == MergeConflict.Settlement.REDIRECTED
        && rest.settlement() != MergeConflict.Settlement.REDIRECTED
        && rest.kind() instanceof ConflictKind.RetiredTermUsed
        && rest.term().equals(whole.term());
  }

  /** The term, and what the two sides did to it. */
  String message(MergeConflict conflict) {
    return term(conflict) + ": " + new ConflictWording(this).cause(conflict) + ".";
  }

  /** The flags that would settle an open conflict. */
  static List<String> flags(ConflictKind kind, MergeChoices choices) {
    if (kind.needsRenumbering()) {
      return List.of("--renumber ours", "--renumber theirs");
    }
    boolean redirects =
        kind instanceof ConflictKind.RetiredTermUsed use && use.resolvable() && !choices.resolve();
    return Stream.of("--resolve", "--prefer ours", "--prefer theirs")
        .skip(redirects ? 0 : 1)
        .toList();
  }

  static String settlement(MergeConflict.Settlement settlement) {
    return switch (settlement) {
      case OPEN -> "open";
      case TOOK_OURS -> "took ours";
      case TOOK_THEIRS -> "took theirs";
      case RENUMBERED -> "renumbered";
      case REDIRECTED -> "redirected to the replacement";
    };
  }

  static List<String> statements(List<KeyedStatement> statements, StatementDisplay display) {
    return statements.stream().map(each -> ConflictWording.statement(each, display)).toList();
  }

  Stream<String> texts(List<OwlStatement> statements) {
    return statements.stream().map(merged::axiom);
  }

  /** What is wrong if the edits of both sides stay. */
  String threat(Justification reason) {
    JustificationText text = new JustificationText(merged);
    String threat = text.threat(reason);
    return threat.contains(reason.description()) && !reason.violation().terms().isEmpty()
        ? text.terms(reason.violation())
            + " would break this: "
            + JustificationText.constraint(reason)
        : threat;
  }

  Stream<String> values(List<Node> values) {
    return values.stream().map(merged::term);
  }
}

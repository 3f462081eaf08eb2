package org.ontoevolve.internal.stability;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.diff.TermChange;
import org.ontoevolve.internal.diff.TermChanges;
import org.ontoevolve.internal.diff.TermEdit;
import org.ontoevolve.internal.diff.TermEvent;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NTriples;

/** Turns the difference of two versions into edits that can be recognized when they are undone. */
final class TrackedEdits {
  private final SchemaVersion before;
  private final SchemaVersion after;
  private final Map<Long, TrackedEdit> edits = new LinkedHashMap<>();

  private TrackedEdits(SchemaVersion before, SchemaVersion after) {
    this.before = before;
    this.after = after;
  }

  /** The edits of the terms that both versions use. */
  static Collection<TrackedEdit> between(SchemaVersion before, SchemaVersion after) {
    TrackedEdits found = new TrackedEdits(before, after);
    for (TermChange change : TermChanges.between(before.document(), after.document()).terms()) {
      if (before.uses(change.term()) && after.uses(change.term())) {
        change.edits().forEach(edit -> found.take(change.term(), edit));
      }
    }
    return found.edits.values();
  }

  private void take(Node term, TermEdit edit) {
    StatementChanges.Reannotation both = edit.reannotation();
    if (both != null) {
      takeRemarks(term, both.before(), both.after(), false);
      takeRemarks(term, both.after(), both.before(), true);
      return;
    }
    boolean added = edit.action() == TermEdit.EditAction.ADD;
    TermEvent event = event(term, edit, added ? after : before);
    Triple main = edit.main();
    String key = edit.statement().key().text();
    if (event == TermEvent.MOVED && SkosTerms.inverse(main).isPresent()) {
      // A link of SKOS may come back written from its other end.
      main = main.getSubject().equals(term) ? main : SkosTerms.inverse(main).orElseThrow();
      key = NTriples.line(main);
    }
    Node value = main.getObject();
    String slot =
        main.getPredicate()
            + "@"
            + (value.isLiteral() ? value.getLiteralLanguage() : value.isURI());
    OwlAxiom axiom = edit.statement().statement().axiom();
    add(new TrackedEdit(term, event, added, hash(key), slot, value, axiom, null));
  }

  private void takeRemarks(Node term, KeyedStatement one, KeyedStatement other, boolean added) {
    OwlAxiom axiom = one.statement().axiom();
    Map<String, OwlStatement.AxiomAnnotation> remarks = one.annotations();
    remarks.keySet().removeAll(other.annotations().keySet());
    remarks.forEach(
        (text, remark) -> {
          String slot = one.key().text() + " " + remark.property();
          long key = hash(slot + " " + text);
          add(
              new TrackedEdit(
                  term, TermEvent.OTHER, added, key, slot, remark.value(), axiom, remark));
        });
  }

  private void add(TrackedEdit edit) {
    edits.putIfAbsent(edit.key(), edit);
  }

  private TermEvent event(Node term, TermEdit edit, SchemaVersion version) {
    Triple main = edit.main();
    return switch (edit.aspect()) {
      case EDGE -> isIdle(main) ? TermEvent.OTHER : TermEvent.MOVED;
      case LOGIC -> TermEvent.REDEFINED;
      case DEFINITION ->
          BuiltInTerms.isBuiltIn(main.getPredicate()) ? TermEvent.OTHER : TermEvent.REDEFINED;
      case LABEL -> renames(term, main.getObject(), version) ? TermEvent.RENAMED : TermEvent.OTHER;
      default -> TermEvent.OTHER;
    };
  }

  /** Editors write and drop these as they please. */
  private static boolean isIdle(Triple edge) {
    return edge.getObject().equals(BuiltInTerms.THING)
        || edge.getObject().equals(edge.getSubject());
  }

  /** Only the label that a term is shown by counts, and not its translations. */
  private boolean renames(Node term, Node label, SchemaVersion version) {
    String old = before.label(term);
    String now = after.label(term);
    return old != null
        && now != null
        && !old.equals(now)
        && label.isLiteral()
        && label.getLiteralLexicalForm().equals(version.label(term));
  }

  private static long hash(String text) {
    UUID digest = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
    return digest.getMostSignificantBits() ^ digest.getLeastSignificantBits();
  }
}

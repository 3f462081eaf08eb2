package org.ontoevolve.internal.report.merge;

import static org.ontoevolve.internal.report.merge.MergeWording.word;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.merge.ConflictKind;
import org.ontoevolve.internal.merge.MergeConflict;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.report.statement.StatementDisplay;

/** Says what the two sides did to a term, as the rest of a sentence about it. */
record ConflictWording(MergeWording words) {
  /** Words for the properties that a file may use without giving them a label. */
  private static final Map<String, String> PROPERTY_WORDS =
      Map.of(
          "IAO_0000115", "definition",
          "IAO_0000231", "has obsolescence reason",
          "IAO_0100001", "term replaced by");

  private static final Map<String, String> VALUE_WORDS =
      Map.of(
          "label", "label",
          "prefLabel", "preferred label",
          "definition", "definition",
          "comment", "comment",
          "equivalentClass", "logical definition",
          "hasSynonymType", "type for a synonym");

  String cause(MergeConflict conflict) {
    ConflictKind kind = conflict.kind();
    if (kind instanceof ConflictKind.DifferentValues values) {
      return differentValues(conflict, values.property());
    } else if (kind instanceof ConflictKind.DifferentParents) {
      return "both sides moved it, to different parents";
    } else if (kind instanceof ConflictKind.ChangedAndDeleted edit) {
      return changedAndDeleted(conflict, edit.deletedBy());
    } else if (kind instanceof ConflictKind.RetiredTermUsed use) {
      return retired(use);
    } else if (kind instanceof ConflictKind.IdentifierReused reuse) {
      Node moved = reuse.movedTo();
      return "%s has a different term, %s, at this identifier%s, and %s edited the old one or refers to it"
          .formatted(
              word(reuse.reusedBy()),
              quoted(reuse.label()),
              moved == null ? "" : " and the old one at " + words.id(moved),
              word(reuse.reusedBy().other()));
    }
    ConflictKind.IdentifierCollision collision = (ConflictKind.IdentifierCollision) kind;
    return "both sides gave this identifier to a new term, ours to %s and theirs to %s"
        .formatted(quoted(collision.ourLabel()), quoted(collision.theirLabel()));
  }

  private String differentValues(MergeConflict conflict, Node property) {
    if (isSynonym(property)) {
      long texts =
          Stream.of(conflict.base(), conflict.ours(), conflict.theirs())
              .flatMap(List::stream)
              .map(each -> each.statement().main().getObject())
              .distinct()
              .count();
      return texts == 1
          ? "the sides gave a synonym different scopes"
          : "the sides changed a synonym in different ways";
    }
    return (conflict.base().isEmpty()
            ? "each side gave it its own "
            : "both sides gave it another ")
        + noun(property);
  }

  /** To change a statement is to delete it, and with it what the other side noted on it. */
  private String changedAndDeleted(MergeConflict conflict, MergeSide deleter) {
    List<KeyedStatement> successors = conflict.of(deleter);
    if (successors.isEmpty() || conflict.base().size() != 1) {
      return "%s deleted a statement that %s changed"
          .formatted(word(deleter), word(deleter.other()));
    }
    KeyedStatement old = conflict.base().get(0);
    Node property = old.statement().main().getPredicate();
    return "%s changed %s, and %s its sources or other annotations"
        .formatted(
            word(deleter),
            old.statement().main().getObject().isLiteral()
                ? (isSynonym(property) ? "a synonym" : "the " + noun(property))
                : "a statement",
            word(deleter.other()));
  }

  private String retired(ConflictKind.RetiredTermUsed use) {
    Node replacement = use.replacement();
    String link =
        switch (use.how()) {
          case MERGED -> " into ";
          case RENAMED -> " to ";
          case OBSOLETED, DELETED -> " in favour of ";
        };
    return "%s %s it%s, and %s %s"
        .formatted(
            word(use.retiredBy()),
            word(use.how()),
            replacement == null ? "" : link + words.of(use.retiredBy()).term(replacement),
            word(use.retiredBy().other()),
            use.edited() ? "edited it" : "newly refers to it");
  }

  private static boolean isSynonym(Node property) {
    return property.getLocalName().matches("has\\w+Synonym|altLabel|hiddenLabel");
  }

  private String noun(Node property) {
    String name = property.getLocalName();
    return VALUE_WORDS.getOrDefault(
        name, PROPERTY_WORDS.getOrDefault(name, words.merged.property(property)));
  }

  /** A statement with its annotations. */
  static String statement(KeyedStatement statement, StatementDisplay display) {
    Node property = statement.statement().main().getPredicate();
    String shown = display.property(property);
    return display
        .annotated(statement.statement())
        .replace(
            " " + shown + " ",
            " " + PROPERTY_WORDS.getOrDefault(property.getLocalName(), shown) + " ");
  }

  private static String quoted(String label) {
    return label.isEmpty() ? "one without a label" : "\"" + label + "\"";
  }
}

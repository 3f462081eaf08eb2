package org.ontoevolve.internal.diff;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;

/**
 * How two versions differ, term by term.
 *
 * @param terms each changed term once, in the order of their IRIs
 * @param header the edits to what the ontology says of itself
 * @param unowned the edits that are about no one named term
 */
public record TermChanges(List<TermChange> terms, List<TermEdit> header, List<TermEdit> unowned) {
  private static final Pattern SPACES = Pattern.compile("(?U)\\s+");
  private static final Pattern CODE = Pattern.compile("[/#]([A-Za-z]+\\d+[a-z]*)_[^/#]*$");

  /** Compares two documents, as {@link StatementChanges#between} does. */
  public static TermChanges between(Document earlier, Document later) {
    VersionTerms before = new VersionTerms(earlier);
    VersionTerms after = new VersionTerms(later);
    EditOwners owners = new EditOwners(StatementChanges.between(earlier, later), before, after);
    Map<Node, List<TermEvent>> events = new HashMap<>();
    owners.byTerm.forEach((term, edits) -> events.put(term, events(term, edits, before, after)));
    Map<String, List<Node>> newTerms = byMark(events, TermEvent.NEW, after);
    Map<String, List<Node>> deletedTerms = byMark(events, TermEvent.DELETED, before);
    List<TermChange> terms = new ArrayList<>();
    owners.byTerm.forEach(
        (term, edits) -> {
          List<TermEvent> happened = Objects.requireNonNull(events.get(term));
          boolean retired =
              Stream.of(TermEvent.OBSOLETED, TermEvent.MERGED, TermEvent.NEW_OBSOLETE)
                  .anyMatch(happened::contains);
          Node lookalike =
              (happened.contains(TermEvent.DELETED) ? marks(term, before) : Stream.<String>empty())
                  .filter(mark -> deletedTerms.getOrDefault(mark, List.of()).size() == 1)
                  .map(mark -> newTerms.getOrDefault(mark, List.of()))
                  .filter(alike -> alike.size() == 1)
                  .map(alike -> alike.get(0))
                  .findFirst()
                  .orElse(null);
          terms.add(
              new TermChange(
                  term,
                  happened,
                  retired ? after.replacements(term) : List.of(),
                  lookalike,
                  List.copyOf(edits)));
        });
    return new TermChanges(
        List.copyOf(terms), List.copyOf(owners.header), List.copyOf(owners.unowned));
  }

  /** Whether both versions make the same statements. */
  public boolean isEmpty() {
    return terms.isEmpty() && header.isEmpty() && unowned.isEmpty();
  }

  /** The terms that something happened to. */
  public List<TermChange> with(TermEvent event) {
    return terms.stream().filter(change -> change.events().contains(event)).toList();
  }

  private static List<TermEvent> events(
      Node term, List<TermEdit> edits, VersionTerms before, VersionTerms after) {
    boolean was = before.defines(term);
    boolean is = after.defines(term);
    if (was && after.isMerged(term) && !before.isMerged(term)) {
      return List.of(TermEvent.MERGED);
    } else if (is && !was && !before.isMerged(term)) {
      return List.of(after.isObsolete(term) ? TermEvent.NEW_OBSOLETE : TermEvent.NEW);
    } else if (was && !is && !after.isMerged(term)) {
      return List.of(TermEvent.DELETED);
    } else if (is && after.isObsolete(term) && !before.isObsolete(term) && !before.isMerged(term)) {
      return List.of(TermEvent.OBSOLETED);
    } else if (!was && !is && edits.stream().allMatch(TermChanges::declares)) {
      return List.of(TermEvent.BORROWED);
    }
    Set<TermEvent> events = EnumSet.noneOf(TermEvent.class);
    if (is
        && (before.isObsolete(term) || before.isMerged(term))
        && !after.isObsolete(term)
        && !after.isMerged(term)) {
      events.add(TermEvent.RESTORED);
    }
    if (isRenamed(edits)) {
      events.add(TermEvent.RENAMED);
    }
    for (TermEdit edit : edits) {
      boolean stays = edit.action() == TermEdit.EditAction.ANNOTATE;
      if (edit.aspect() == TermAspect.EDGE && !stays) {
        events.add(TermEvent.MOVED);
      } else if ((edit.aspect() == TermAspect.DEFINITION && !isRespelled(edit, edits))
          || (edit.aspect() == TermAspect.LOGIC && !stays)) {
        events.add(TermEvent.REDEFINED);
      }
    }
    return events.isEmpty() ? List.of(TermEvent.OTHER) : List.copyOf(events);
  }

  private static boolean declares(TermEdit edit) {
    return edit.aspect() == TermAspect.DECLARATION || edit.aspect() == TermAspect.LABEL;
  }

  /** A label gave way to another text in its language. */
  private static boolean isRenamed(List<TermEdit> edits) {
    List<Node> news = labels(edits, TermEdit.EditAction.ADD);
    return labels(edits, TermEdit.EditAction.DELETE).stream()
        .filter(old -> news.stream().noneMatch(now -> readAlike(old, now)))
        .anyMatch(old -> news.stream().anyMatch(now -> shareLanguage(old, now)));
  }

  /** Whether a definition only gave way to one that reads alike and has the same sources. */
  private static boolean isRespelled(TermEdit edit, List<TermEdit> edits) {
    return edits.stream()
        .anyMatch(
            other ->
                other.aspect() == edit.aspect()
                    && other.action() != edit.action()
                    && readAlike(other.main().getObject(), edit.main().getObject())
                    && other.statement().isAnnotatedLike(edit.statement()));
  }

  /** White space, a datatype, and a language tag that came or went do not count. */
  private static boolean readAlike(Node one, Node other) {
    return one.isLiteral()
        && other.isLiteral()
        && shareLanguage(one, other)
        && words(one).equals(words(other));
  }

  private static String words(Node text) {
    return SPACES.matcher(text.getLiteralLexicalForm()).replaceAll(" ").strip();
  }

  private static boolean shareLanguage(Node one, Node other) {
    return one.getLiteralLanguage().isEmpty()
        || other.getLiteralLanguage().isEmpty()
        || one.getLiteralLanguage().equals(other.getLiteralLanguage());
  }

  private static List<Node> labels(List<TermEdit> edits, TermEdit.EditAction action) {
    return edits.stream()
        .filter(edit -> edit.aspect() == TermAspect.LABEL && edit.action() == action)
        .map(edit -> edit.main().getObject())
        .filter(Node::isLiteral)
        .toList();
  }

  private static Map<String, List<Node>> byMark(
      Map<Node, List<TermEvent>> events, TermEvent event, VersionTerms version) {
    Map<String, List<Node>> terms = new HashMap<>();
    events.forEach(
        (term, happened) -> {
          if (happened.contains(event)) {
            marks(term, version)
                .forEach(
                    mark -> terms.computeIfAbsent(mark, unused -> new ArrayList<>()).add(term));
          }
        });
    return terms;
  }

  /** What may tell a term under another IRI: its code, and its labels. */
  private static Stream<String> marks(Node term, VersionTerms version) {
    return Stream.concat(
            CODE.matcher(term.getURI()).results().map(code -> code.group(1)),
            version.labels(term).stream().map(NTriples::term))
        .distinct();
  }
}

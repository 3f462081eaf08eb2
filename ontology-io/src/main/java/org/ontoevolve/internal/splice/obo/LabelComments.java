package org.ontoevolve.internal.splice.obo;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.obo.ClauseMeanings;

/** Gives a new clause the {@code ! label} comment that the clauses near it would have. */
final class LabelComments {
  private static final int SAMPLES = 15;
  private static final Set<String> USUALLY_COMMENTED =
      Set.of(
          ("is_a relationship intersection_of union_of equivalent_to disjoint_from inverse_of"
                  + " transitive_over disjoint_over domain range instance_of")
              .split(" ", -1));
  private static final Set<String> SELDOM_COMMENTED = Set.of("replaced_by", "consider");
  private static final Pattern LINK =
      Pattern.compile("^(\\w++): ++(?:([^\\s!{]++) ++)?([^\\s!{]++) *+(?:[{!].*)?$");

  /** A clause that leads to a term, by a relation unless that is empty. */
  private record Link(String tag, String relation, String target, String comment) {}

  private final OboOutline file;
  private final ClauseMeanings meanings;
  private final TripleLookup before;
  private final TripleLookup after;
  private final TripleLookup imported;
  private final Map<String, List<Link>> samples = new HashMap<>();
  private @Nullable Map<String, Link> commented;

  LabelComments(OboOutline file, TouchedTerms touched) {
    this.file = file;
    meanings = touched.written.meanings;
    before = touched.before;
    after = touched.after;
    imported = touched.imported;
  }

  /** The clause as it is to stand in a block, or in a new stanza after it. */
  ClauseLine add(ClauseLine clause, OboBlock near) {
    Link link = link(clause).orElse(null);
    if (link == null || !isHabit(link.tag(), near)) {
      return clause;
    }
    String label =
        label(after, link.target())
            .or(() -> shownLabel(link.target()))
            .or(() -> label(imported, link.target()))
            .orElse("");
    String comment = (relationLabel(link) + label).replaceAll("[\\p{Cntrl}\\v]", " ").strip();
    return label.isBlank() ? clause : new ClauseLine(clause.text() + " ! " + comment, null);
  }

  private static Optional<Link> link(ClauseLine clause) {
    String tag = clause.tag();
    if (!USUALLY_COMMENTED.contains(tag) && !SELDOM_COMMENTED.contains(tag)) {
      return Optional.empty();
    }
    Matcher parts = LINK.matcher(clause.text().strip());
    return parts.matches()
        ? Optional.of(
            new Link(tag, Objects.toString(parts.group(2), ""), parts.group(3), clause.comment()))
        : Optional.empty();
  }

  private static List<Link> links(List<ClauseLine> clauses) {
    return clauses.stream().flatMap(clause -> link(clause).stream()).toList();
  }

  private List<Link> samples(String start) {
    return samples.computeIfAbsent(start, unused -> links(file.linesStarting(start, 0, SAMPLES)));
  }

  /** The block decides, then the file's clauses of this tag, then its parents. */
  private boolean isHabit(String tag, OboBlock near) {
    List<Link> own =
        links(near.clauses(file.text)).stream().filter(link -> link.tag().equals(tag)).toList();
    return majority(own)
        .or(() -> majority(samples(tag + ":")))
        .orElseGet(
            () -> USUALLY_COMMENTED.contains(tag) && majority(samples("is_a:")).orElse(true));
  }

  /** A clause whose target has no label tells nothing by lacking a comment. */
  private Optional<Boolean> majority(List<Link> links) {
    long with = links.stream().filter(link -> !link.comment().isEmpty()).count();
    long without =
        links.stream()
            .filter(link -> link.comment().isEmpty() && label(before, link.target()).isPresent())
            .count();
    return with + without == 0 ? Optional.empty() : Optional.of(with >= without);
  }

  private Optional<String> label(TripleLookup triples, String id) {
    return triples.objects(meanings.iri(id), RDFS.Nodes.label).stream()
        .filter(Node::isLiteral)
        .min(Comparator.comparing(Node::getLiteralLanguage))
        .map(Node::getLiteralLexicalForm);
  }

  /** What comes before the target's label. The OWL API names a relation whose id is a number. */
  private String relationLabel(Link link) {
    if (!link.relation().contains(":")) {
      return "";
    }
    for (String tag : List.of("relationship", "intersection_of")) {
      for (Link sample : samples(tag + ": " + link.relation() + " ")) {
        String comment = sample.comment();
        Optional<String> label =
            label(before, sample.target())
                .or(() -> plainLabel(sample.target()))
                .filter(comment::endsWith);
        if (label.isPresent()) {
          return comment.substring(0, comment.length() - label.get().length());
        }
      }
    }
    return label(after, link.relation())
        .or(() -> label(imported, link.relation()))
        .map(label -> label + " ")
        .orElse("");
  }

  /** The label of a term from another file, as a comment in this one shows it. */
  private Optional<String> shownLabel(String id) {
    return Optional.ofNullable(commented().get(id))
        .map(link -> link.comment().replaceFirst("^" + Pattern.quote(relationLabel(link)), ""));
  }

  private Optional<String> plainLabel(String id) {
    return Optional.ofNullable(commented().get(id))
        .filter(link -> !link.relation().contains(":"))
        .map(Link::comment);
  }

  /** For each target a commented clause, if possible one whose comment names nothing else. */
  private Map<String, Link> commented() {
    if (commented == null) {
      Map<String, Link> found = new HashMap<>();
      file.stanzas().stream()
          .flatMap(stanza -> stanza.clauses(file.text).stream())
          .filter(clause -> clause.text().indexOf('!') > 0)
          .flatMap(clause -> link(clause).stream())
          .filter(link -> !link.comment().isEmpty())
          .forEach(
              link ->
                  found.merge(link.target(), link, (a, b) -> a.relation().contains(":") ? b : a));
      commented = found;
    }
    return commented;
  }
}

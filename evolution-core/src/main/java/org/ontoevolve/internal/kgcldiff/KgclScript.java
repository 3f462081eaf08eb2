package org.ontoevolve.internal.kgcldiff;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.kgcl.KgclRehearsal;
import org.ontoevolve.internal.kgcldiff.OpenDifferences.OpenEdit;

/** The statements that were kept so far, under headings for their terms, and their effects. */
final class KgclScript {
  private static final int LABELS_SHOWN = 4;

  private final KgclRehearsal rehearsal;
  private final OpenDifferences open;
  private final Function<Node, Optional<String>> labels;
  private final StringBuilder text = new StringBuilder();
  private @Nullable Node heading;
  private final Set<Node> deleted = new HashSet<>();
  private int size;

  KgclScript(
      KgclRehearsal rehearsal, OpenDifferences open, Function<Node, Optional<String>> labels) {
    this.rehearsal = rehearsal;
    this.open = open;
    this.labels = labels;
  }

  /** The edits that some lines would make, if they fit. Nothing changes. */
  Optional<List<OpenEdit>> preview(String lines) {
    Optional<List<OpenEdit>> made = rehearsal.attempt(lines).map(this::madeBy);
    made.ifPresent(unused -> rehearsal.undo());
    return made;
  }

  /**
   * Writes the first of some phrases that makes an edit, and makes none that is not wanted.
   *
   * @param named the terms that they name. Unknown ones are introduced where that is needed.
   */
  boolean writeFirst(OpenEdit edit, List<String> phrases, Set<Node> named) {
    Predicate<List<OpenEdit>> isRight =
        made ->
            made.stream().allMatch(open::wants)
                && made.stream().anyMatch(one -> one.key().equals(edit.key()));
    List<String> uses =
        named.stream()
            .filter(term -> !rehearsal.knows(term))
            .map(term -> "use term " + rehearsal.name(term) + "\n")
            .toList();
    List<String> starts =
        Stream.of(Stream.of(""), uses.stream().limit(2), Stream.of(String.join("", uses)))
            .flatMap(some -> some)
            .distinct()
            .toList();
    return phrases.stream()
        .distinct()
        .flatMap(phrase -> starts.stream().map(start -> start + phrase))
        .anyMatch(lines -> write(edit.term(), lines, named, isRight));
  }

  /** Writes some lines if they fit, and their edits pass a test. */
  boolean write(Node term, String lines, Set<Node> named, Predicate<List<OpenEdit>> test) {
    boolean kept = rehearsal.attempt(lines).filter(effect -> keep(effect, test)).isPresent();
    if (kept) {
      append(term, lines + labelsOf(named, term));
    }
    return kept;
  }

  /** Counts on what the reader adds to a created term, if all of that is wanted. */
  boolean complete(Node term) {
    return keep(rehearsal.complete(term), made -> made.stream().allMatch(open::wants));
  }

  private boolean keep(KgclRehearsal.TripleEffect effect, Predicate<List<OpenEdit>> test) {
    List<OpenEdit> made = madeBy(effect);
    if (!test.test(made)) {
      rehearsal.undo();
      return false;
    }
    made.forEach(open::settle);
    return true;
  }

  private List<OpenEdit> madeBy(KgclRehearsal.TripleEffect effect) {
    return OpenDifferences.madeBy(effect, rehearsal.triples());
  }

  /** Writes some lines without trying them. */
  void append(Node term, String lines) {
    if (!term.equals(heading)) {
      heading = term;
      String name = term.isURI() ? rehearsal.name(term) : "General axioms";
      String title = label(term).map(label -> label + " (" + name + ")").orElse(name);
      text.append("\n# ").append(KgclSpelling.remark(title)).append('\n');
    }
    text.append(lines).append('\n');
    size++;
  }

  private Optional<String> label(Node term) {
    return term.isURI() ? labels.apply(term) : Optional.empty();
  }

  private String labelsOf(Set<Node> named, Node term) {
    List<String> shown =
        named.stream().filter(it -> !it.equals(term)).flatMap(it -> label(it).stream()).toList();
    String first = shown.stream().limit(LABELS_SHOWN).collect(Collectors.joining("; "));
    return shown.isEmpty()
        ? ""
        : "  # " + KgclSpelling.remark(first) + (shown.size() > LABELS_SHOWN ? "; ..." : "");
  }

  String text() {
    return (size > 0 && rehearsal.knowsConcepts() ? "\nuse skos\n" : "") + text;
  }

  /** The number of edits that are still open, but for those of terms that are deleted. */
  int unsaid() {
    return open.terms().stream()
        .filter(term -> !deleted.contains(term))
        .mapToInt(term -> open.of(term).size())
        .sum();
  }

  /** Deletes a term with its own statements. That is not tried, since evolution does it. */
  void delete(Node term, boolean isDeclared) {
    String name = rehearsal.name(term);
    // Deleting an earlier term may take the last mention of an undeclared one.
    append(term, (isDeclared ? "" : "use term " + name + "\n") + "delete " + name);
    deleted.add(term);
  }

  int size() {
    return size;
  }
}

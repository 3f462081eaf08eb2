package org.ontoevolve.internal.splice.lines;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.splice.BlankComponents;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.Splice;
import org.ontoevolve.internal.splice.Splicer;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Deletes and inserts lines of N-Triples and N-Quads. Blank nodes keep their written labels. */
public final class LineSplicer implements Splicer {
  @Override
  public Splice splice(String text, FileChange change) {
    Patch patch = change.patch();
    List<Quad> changed = Stream.concat(patch.deleted().stream(), patch.added().stream()).toList();
    Set<Quad> linked = BlankComponents.around(change.before(), changed);
    LineIndex index = new LineIndex(text);
    LineTerms terms = new LineTerms(text, change.before());
    Map<String, List<Integer>> bySubject = new HashMap<>();
    Stream.concat(changed.stream(), linked.stream())
        .forEach(
            quad -> bySubject.putIfAbsent(NTriples.term(quad.getSubject()), new ArrayList<>()));
    collect(index, terms, bySubject);

    Set<String> going = lines(patch.deleted());
    Set<String> context = lines(linked);
    Set<Integer> deleted = new HashSet<>();
    List<TextEdit> edits = new ArrayList<>();
    List<TextSpan> excerpt = new ArrayList<>();
    for (int statement : bySubject.values().stream().flatMap(List::stream).toList()) {
      String line =
          index.terms(statement).stream()
              .map(terms::normal)
              .collect(Collectors.joining(" ", "", " ."));
      if (going.contains(line)) {
        deleted.add(statement);
        edits.add(TextEdit.delete(index.extent(statement)));
      } else if (context.contains(line)) {
        excerpt.add(index.extent(statement));
      }
    }
    LinePlacement placement = new LinePlacement(index, deleted);
    for (Quad quad : inTextOrder(patch.added(), terms)) {
      List<String> written = LineTerms.of(quad).stream().map(terms::written).toList();
      List<Integer> sameSubject =
          bySubject.getOrDefault(NTriples.term(quad.getSubject()), List.of());
      edits.add(
          index.size() == 0
              ? TextEdit.insert(text.length(), String.join(" ", written) + " .\n")
              : insertion(index, placement.of(written, sameSubject), written));
    }
    edits.forEach(edit -> excerpt.add(edit.span()));
    return new Splice(edits, excerpt);
  }

  @Override
  public Splice rewriteBlocks(String text, FileChange change) {
    throw new CannotSplice("a file of lines has no blocks");
  }

  /** Adds each statement to the list of its subject, if there is one. */
  private static void collect(
      LineIndex index, LineTerms terms, Map<String, List<Integer>> bySubject) {
    String subject = "";
    List<Integer> statements = null;
    for (int at = 0; at < index.size(); at++) {
      if (!index.continuesSubject(at, subject)) {
        subject = index.subject(at);
        statements = bySubject.get(terms.normal(subject));
      }
      if (statements != null) {
        statements.add(at);
      }
    }
  }

  private static TextEdit insertion(
      LineIndex index, LinePlacement.LinePlace place, List<String> terms) {
    TextSpan neighbour = index.extent(place.statement());
    return TextEdit.insert(
        place.after() ? neighbour.end() : neighbour.start(),
        index.lineLike(place.statement(), terms));
  }

  private static Collection<Quad> inTextOrder(List<Quad> quads, LineTerms terms) {
    SortedMap<String, Quad> sorted = new TreeMap<>();
    for (Quad quad : quads) {
      sorted.put(
          LineTerms.of(quad).stream().map(terms::written).collect(Collectors.joining(" ")), quad);
    }
    return sorted.values();
  }

  private static Set<String> lines(Collection<Quad> quads) {
    return quads.stream().map(NTriples::line).collect(Collectors.toSet());
  }
}

package org.ontoevolve.internal.splice.obo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.obo.ClauseMeanings;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.Splice;
import org.ontoevolve.internal.splice.Splicer;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Edits the clauses and stanzas of an OBO file. */
public final class OboSplicer implements Splicer {
  @Override
  public Splice splice(String text, FileChange change) {
    return splice(text, change, false);
  }

  @Override
  public Splice rewriteBlocks(String text, FileChange change) {
    return splice(text, change, true);
  }

  private static Splice splice(String text, FileChange change, boolean rewrite) {
    if (!change.patch().added().stream().allMatch(Quad::isDefaultGraph)) {
      throw new CannotSplice("OBO has no named graphs");
    }
    boolean ended = text.isEmpty() || text.endsWith("\n");
    OboOutline file = new OboOutline(ended ? text : text + "\n");
    try {
      TouchedTerms touched = new TouchedTerms(file, change, List.of());
      List<Node> reread = readDifferently(file, touched.written.meanings);
      if (!reread.isEmpty()) {
        touched = new TouchedTerms(file, change, reread);
      }
      Splice splice = new ClauseMerge(file, touched, rewrite).splice();
      return ended ? splice : withoutLastBreak(splice, text.length());
    } catch (IllegalArgumentException e) {
      throw new CannotSplice("a statement has no form in OBO: " + e.getMessage());
    }
  }

  /** The terms whose lines may mean something else under the new header and typedefs. */
  private static List<Node> readDifferently(OboOutline file, ClauseMeanings next) {
    boolean all = !file.meanings.hasHeaderLike(next);
    List<String> relations = file.meanings.relationsUnlike(next);
    return file.blocks.stream()
        .filter(
            block ->
                all || relations.stream().anyMatch(id -> block.span().in(file.text).contains(id)))
        .map(file::subject)
        .toList();
  }

  /** Fits edits that were made with a final line break to a text that has none, and keeps none. */
  private static Splice withoutLastBreak(Splice splice, int length) {
    List<TextEdit> edits = new ArrayList<>(splice.edits());
    edits.sort(
        Comparator.comparingInt((TextEdit edit) -> edit.span().start())
            .thenComparingInt(edit -> edit.span().end()));
    int start = length + 1;
    StringBuilder tail = new StringBuilder();
    while (!edits.isEmpty() && edits.get(edits.size() - 1).span().end() == start) {
      TextEdit last = edits.remove(edits.size() - 1);
      tail.insert(0, last.replacement());
      start = last.span().start();
    }
    List<TextSpan> excerpt = new ArrayList<>();
    for (TextSpan span : splice.excerpt()) {
      excerpt.add(new TextSpan(Math.min(span.start(), length), Math.min(span.end(), length)));
    }
    if (start <= length || !tail.isEmpty()) {
      // The edit takes in the break before its lines, in place of the one after them.
      String lines = (start == 0 ? "" : "\n") + tail;
      TextSpan span = new TextSpan(Math.max(0, start - 1), length);
      edits.add(new TextEdit(span, lines.substring(0, Math.max(0, lines.length() - 1))));
      excerpt.add(span);
    }
    return new Splice(edits, excerpt);
  }
}

package org.ontoevolve.internal.report;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.report.Phrases.Phrase;

/** The differences between two files, grouped by the term that they are about. */
public final class DiffReport {
  private static final int TERMS_SHOWN = 25;

  /** What became of a term. */
  private enum Fate {
    ADDED("New terms"),
    REMOVED("Removed terms"),
    CHANGED("Changed terms");

    private final String heading;

    Fate(String heading) {
      this.heading = heading;
    }
  }

  private record Group(List<String> deleted, List<String> added) {}

  private final DocumentDiff diff;
  private final Names names;
  private final SortedMap<Node, Group> terms = new TreeMap<>(Comparator.comparing(NTriples::term));
  private final Group unnamed = new Group(new ArrayList<>(), new ArrayList<>());

  public DiffReport(DocumentDiff diff) {
    this.diff = diff;
    this.names = new Names(diff.after(), diff.before());
    // One edit renames every node of a structure, and so repeats the phrases that it leaves alone.
    List<Phrase> deleted = Phrases.of(diff.patch().deleted(), names);
    List<Phrase> added = Phrases.of(diff.patch().added(), names);
    Set<Phrase> kept = new HashSet<>(deleted);
    kept.retainAll(new HashSet<>(added));
    deleted.stream()
        .filter(phrase -> !kept.contains(phrase))
        .forEach(phrase -> group(phrase).deleted().add(phrase.text()));
    added.stream()
        .filter(phrase -> !kept.contains(phrase))
        .forEach(phrase -> group(phrase).added().add(phrase.text()));
  }

  private Group group(Phrase phrase) {
    return phrase.term().isBlank()
        ? unnamed
        : terms.computeIfAbsent(
            phrase.term(), unused -> new Group(new ArrayList<>(), new ArrayList<>()));
  }

  private Fate fate(Node term) {
    return !diff.before().mentions(term)
        ? Fate.ADDED
        : diff.after().mentions(term) ? Fate.CHANGED : Fate.REMOVED;
  }

  /** The report, with long lists cut short unless it is to be {@code full}. */
  public String text(boolean full) {
    Page page = new Page(full);
    page.block(
        diff.isEmpty()
            ? "No differences."
            : "Differences in %s: %s deleted, %s added."
                .formatted(
                    Page.count(terms.size(), "term"),
                    Page.count(diff.patch().deleted().size(), "triple"),
                    Page.number(diff.patch().added().size())));
    for (Fate fate : Fate.values()) {
      List<Map.Entry<Node, Group>> section =
          terms.entrySet().stream().filter(term -> fate(term.getKey()) == fate).toList();
      if (!section.isEmpty()) {
        page.block(fate.heading + " (" + Page.number(section.size()) + ")");
        page.each(
            1,
            section,
            TERMS_SHOWN,
            term -> {
              page.line(1, names.term(term.getKey()));
              write(term.getValue(), 2, page);
            });
      }
    }
    if (!unnamed.deleted().isEmpty() || !unnamed.added().isEmpty()) {
      page.block("About no named term");
      write(unnamed, 1, page);
    }
    return page.toString();
  }

  private static void write(Group group, int depth, Page page) {
    page.list(depth, group.deleted().stream().sorted().toList(), text -> "- " + text);
    page.list(depth, group.added().stream().sorted().toList(), text -> "+ " + text);
  }

  /** The changed quads as lines of N-Quads. */
  private static TripleDifference lines(Patch patch) {
    return new TripleDifference(
        patch.added().stream().map(quad -> NTriples.line(quad)).toList(),
        patch.deleted().stream().map(quad -> NTriples.line(quad)).toList());
  }

  public JsonObject tree(List<String> warnings) {
    JsonObject json = new JsonObject();
    json.addProperty("status", diff.isEmpty() ? "same" : "different");
    json.add("terms", Json.array(terms.keySet().stream().map(this::json)));
    json.add("patch", Json.difference(lines(diff.patch())));
    json.add("warnings", Json.strings(warnings.stream()));
    return json;
  }

  private JsonObject json(Node term) {
    JsonObject json = new JsonObject();
    json.addProperty("term", NTriples.term(term));
    json.addProperty("label", names.label(term));
    json.addProperty("change", fate(term).name().toLowerCase(Locale.ROOT));
    return json;
  }
}

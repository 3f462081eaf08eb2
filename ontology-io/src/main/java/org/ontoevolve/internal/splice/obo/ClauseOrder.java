package org.ontoevolve.internal.splice.obo;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ontoevolve.internal.obo.ClauseMeanings;

/** Finds the place of a new clause: by the file's own order of tags, and sorted within its tag. */
final class ClauseOrder {
  private static final int SAMPLES = 40;
  private static final Comparator<ClauseLine> SORTED =
      Comparator.comparing(ClauseLine::sortKey, String.CASE_INSENSITIVE_ORDER)
          .thenComparing(ClauseLine::sortKey);

  private final OboOutline file;
  private final Map<String, List<List<String>>> tagOrders = new HashMap<>();

  ClauseOrder(OboOutline file) {
    this.file = file;
  }

  /**
   * The index at which a clause joins the lines of a block.
   *
   * @param leaving those of the lines that are to go, whose place it takes where nothing is sorted
   */
  int place(ClauseLine clause, List<ClauseLine> lines, Set<ClauseLine> leaving) {
    String tag = clause.tag();
    List<ClauseLine> peers = lines.stream().filter(line -> line.tag().equals(tag)).toList();
    if (peers.isEmpty()) {
      return placeOfTag(tag, lines);
    }
    ClauseLine last = peers.get(peers.size() - 1);
    if (IntStream.range(1, peers.size())
        .anyMatch(at -> SORTED.compare(peers.get(at - 1), peers.get(at)) > 0)) {
      return peers.stream()
          .filter(leaving::contains)
          .findFirst()
          .map(lines::indexOf)
          .orElse(lines.indexOf(last) + 1);
    }
    return peers.stream()
        .filter(peer -> SORTED.compare(peer, clause) > 0)
        .findFirst()
        .map(lines::indexOf)
        .orElse(lines.indexOf(last) + 1);
  }

  /**
   * The place with the fewest lines on its wrong side. What the file shows outweighs the format.
   */
  private int placeOfTag(String tag, List<ClauseLine> lines) {
    int best = 0;
    int bestScore = 0;
    int score = 0;
    for (int at = 0; at < lines.size(); at++) {
      String other = lines.get(at).tag();
      int shown = 0;
      for (List<String> order : tagOrders.computeIfAbsent(tag, this::ordersWith)) {
        if (order.contains(other)) {
          shown += Integer.signum(order.indexOf(tag) - order.indexOf(other));
        }
      }
      int usual = ClauseMeanings.rank(other) <= ClauseMeanings.rank(tag) ? 1 : -1;
      score += shown == 0 ? usual : SAMPLES * Integer.signum(shown);
      if (score >= bestScore) {
        best = at + 1;
        bestScore = score;
      }
    }
    return best;
  }

  private List<List<String>> ordersWith(String tag) {
    return file.linesStarting(tag + ":", 0, SAMPLES).stream()
        .map(line -> file.at(Objects.requireNonNull(line.span()).start()))
        .distinct()
        .map(block -> block.clauses(file.text).stream().map(ClauseLine::tag).distinct().toList())
        .toList();
  }
}

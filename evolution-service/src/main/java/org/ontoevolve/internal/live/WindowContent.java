package org.ontoevolve.internal.live;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.view.QuadView;

/** The triples that the changes in a window added and deleted. It only ever moves forward. */
final class WindowContent {
  private static final int MAX_TRIPLES = 1_000_000;

  /** A triple stays for as long as any change in the window has it. */
  private static final class Side {
    final Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    final Object2IntOpenHashMap<Triple> counts = new Object2IntOpenHashMap<>();

    void count(List<Quad> quads, int step) {
      for (Quad quad : quads) {
        Triple triple = quad.asTriple();
        int before = counts.addTo(triple, step);
        if (before == 0) {
          graph.add(triple);
        } else if (before + step == 0) {
          counts.removeInt(triple);
          graph.delete(triple);
        }
      }
    }
  }

  private final VersionTimeline timeline;
  private final Side added = new Side();
  private final Side deleted = new Side();
  private StreamPosition held = new StreamPosition(0, StreamPosition.FIRST_CHANGE);

  WindowContent(VersionTimeline timeline) {
    this.timeline = timeline;
  }

  /** Reads only the patches that leave or enter. */
  void moveTo(StreamPosition target, Deadline deadline) {
    for (long old = held.oldest(); old <= held.version() && old < target.oldest(); old++) {
      count(old, -1, deadline);
    }
    for (long fresh = Math.max(held.version() + 1, target.oldest());
        fresh <= target.version();
        fresh++) {
      count(fresh, 1, deadline);
    }
    held = target;
  }

  private void count(long version, int step, Deadline deadline) {
    deadline.check();
    Patch patch = timeline.patch(version);
    added.count(patch.added(), step);
    deleted.count(patch.deleted(), step);
    if (added.counts.size() + deleted.counts.size() > MAX_TRIPLES) {
      throw new InputException(
          "the window holds more than " + MAX_TRIPLES + " triples; make it smaller");
    }
  }

  /** The window beside a knowledge base, until it next moves. */
  QuadView beside(QuadView current) {
    return new WindowView(added.graph, deleted.graph, current);
  }
}

package org.ontoevolve.internal.live;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.KbSnapshot;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.sparql.GraphSelection;
import org.ontoevolve.internal.sparql.RepeatedQuery;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.RegisteredQuery;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.view.QuadView;

/** Answers a registered query at one place after another, at the cost of the patches between. */
final class ContinuousEvaluator {
  private final VersionTimeline timeline;
  private final boolean implied;
  private final RepeatedQuery query;
  private final @Nullable WindowContent window;

  // The knowledge base at the version that was last asked about.
  private Kb kb;
  private KbSetup setup;
  private long version;

  ContinuousEvaluator(VersionTimeline timeline, RegisteredQuery registration) {
    boolean windowed = registration.windowChanges() != null || registration.windowMillis() != null;
    this.timeline = timeline;
    this.implied = registration.implied();
    this.query =
        new RepeatedQuery(
            registration.query(),
            registration.prefixes(),
            windowed ? WindowView.GRAPHS : GraphSelection.ALL);
    this.window = windowed ? new WindowContent(timeline) : null;
    KbSnapshot head = timeline.head();
    this.kb = indexOf(head);
    this.setup = head.setup();
    this.version = head.version();
  }

  private Kb indexOf(KbSnapshot snapshot) {
    return implied ? snapshot.knowledgeBase().closedKb() : snapshot.kb();
  }

  boolean hasWindow() {
    return window != null;
  }

  List<String> variables() {
    return query.variables();
  }

  QueryRows answer(StreamPosition position, Deadline deadline) {
    QuadView view = view(position, deadline);
    return new QueryRows(query.rows(kb, view, deadline));
  }

  /** As {@link #answer}, but a FROM must name a graph that is there. */
  QueryRows checkedAnswer(StreamPosition position, Deadline deadline) {
    query.checkGraphs(view(position, deadline));
    return answer(position, deadline);
  }

  private QuadView view(StreamPosition position, Deadline deadline) {
    moveTo(position.version());
    QuadView current = implied ? QuadView.implied(kb) : QuadView.written(kb);
    if (window == null) {
      return current;
    }
    window.moveTo(position, deadline);
    return window.beside(current);
  }

  private void moveTo(long target) {
    if (target == version) {
      return;
    }
    KbSnapshot head = timeline.head();
    KbSetup next = target == head.version() ? head.setup() : timeline.setup(target);
    if (target == head.version()) {
      kb = indexOf(head);
    } else if (next.equals(setup)) {
      kb = kb.apply(timeline.difference(version, target));
    } else {
      kb = indexOf(timeline.at(target));
    }
    setup = next;
    version = target;
  }
}

package org.ontoevolve.internal.history;

import org.ontoevolve.internal.time.Deadline;

/** Works out the next version of a knowledge base. {@link VersionOperations} has most. */
public interface VersionOperation {
  /**
   * What would follow the head. This changes nothing.
   *
   * @throws RefusedRequest if nothing can
   */
  ProposedVersion propose(VersionTimeline timeline, KbSnapshot head, Deadline deadline);
}

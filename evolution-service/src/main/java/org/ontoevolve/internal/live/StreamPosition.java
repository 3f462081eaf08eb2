package org.ontoevolve.internal.live;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.RefusedRequest;
import org.ontoevolve.internal.history.VersionTimeline;

/**
 * A place in a stream. What comes after it depends on nothing else but the stored history.
 *
 * @param version the latest version there, or 0 before the first
 * @param oldest the oldest version in the window, which is empty if that is after {@code version}
 */
public record StreamPosition(long version, long oldest) {
  /** Version 1 is where a knowledge base starts, and no change to it. */
  static final long FIRST_CHANGE = 2;

  private static final Pattern ID = Pattern.compile("([0-9]{1,18})(?:-([0-9]{1,18}))?");

  /**
   * The place that an event's id, or the number of a version, names.
   *
   * @throws InputException if the text is neither
   * @throws RefusedRequest if the knowledge base has not come so far
   */
  public static StreamPosition parse(String id, String source, VersionTimeline timeline) {
    Matcher parts = ID.matcher(id.strip());
    if (!parts.matches()) {
      throw new InputException(
          source + " takes the number of a version or the id of an event, not '" + id + "'");
    }
    long version = Long.parseLong(parts.group(1));
    long latest = timeline.version();
    if (version > latest) {
      throw new RefusedRequest(
          RefusedRequest.Reason.NOT_FOUND,
          "there is no version " + version + " to resume from; the latest is " + latest);
    }
    return new StreamPosition(version, parts.group(2) == null ? 0 : Long.parseLong(parts.group(2)));
  }

  boolean hasChanges() {
    return oldest <= version;
  }
}

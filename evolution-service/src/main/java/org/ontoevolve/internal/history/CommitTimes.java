package org.ontoevolve.internal.history;

import com.google.gson.Gson;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.store.StoredKb;
import org.ontoevolve.internal.store.VersionSummary;

/**
 * What a branch held at a past moment, by the times of its commits. An answer never changes.
 *
 * <p>A commit is stamped before it can be seen, and perhaps by a slower clock. So before a moment
 * is first answered, a record notes which version was the head by then. Any later version counts as
 * committed after that moment, whatever its stamp says.
 */
public final class CommitTimes {
  private static final String KIND = "heads-seen";
  private static final Gson GSON = new Gson();

  /** No version above {@code head} was there at {@code moment}, in milliseconds since 1970. */
  private record Sighting(long moment, long head) {}

  private CommitTimes() {}

  /**
   * The latest version at a moment.
   *
   * @param inForceAt narrows it to the one that the history, as it was then, had in force at a time
   * @throws InputException if the moment is still to come
   * @throws RefusedRequest if there was no such version
   */
  public static long versionHeldAt(
      VersionTimeline timeline, Instant moment, @Nullable Instant inForceAt) {
    Instant now = Instant.now();
    if (moment.isAfter(now)) {
      throw new InputException("'heldAt' takes a moment that has passed, and it is only " + now);
    }
    long held = moment.isBefore(Instant.EPOCH) ? 0 : timeline.read(kb -> held(kb, moment));
    if (held == 0) {
      throw new RefusedRequest(
          RefusedRequest.Reason.NOT_FOUND, "the store held no version yet at " + moment);
    }
    if (inForceAt == null) {
      return held;
    }
    return timeline.read(kb -> kb.versions(1, (int) held)).stream()
        .filter(it -> !Objects.requireNonNullElse(it.effective(), it.time()).isAfter(inForceAt))
        .mapToLong(VersionSummary::number)
        .max()
        .orElseThrow(
            () ->
                new RefusedRequest(
                    RefusedRequest.Reason.NOT_FOUND,
                    "of the versions held at " + moment + ", none was in force at " + inForceAt));
  }

  private static long held(StoredKb kb, Instant moment) {
    long low = 0;
    long high = headBy(kb, moment.toEpochMilli());
    while (low < high) {
      long middle = (low + high + 1) >>> 1;
      if (stamp(kb, middle) > moment.toEpochMilli()) {
        high = middle - 1;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /** The head of the first sighting at or after a moment, which is made now if there is none. */
  private static long headBy(StoredKb kb, long moment) {
    String key = Long.toString(kb.branchId());
    while (true) {
      Optional<String> before = kb.records().text(KIND, key);
      List<Sighting> seen =
          new ArrayList<>(List.of(GSON.fromJson(before.orElse("[]"), Sighting[].class)));
      for (Sighting sighting : seen) {
        if (sighting.moment() >= moment) {
          return sighting.head();
        }
      }
      long head = kb.version().number();
      // As a rule the stamps agree with a sighting, and then it is needed no more.
      seen.removeIf(old -> old.head() == head || stamp(kb, old.head() + 1) > old.moment());
      seen.add(new Sighting(moment, head));
      if (kb.records().compareAndSet(KIND, key, before.orElse(null), GSON.toJson(seen))) {
        return head;
      }
    }
  }

  private static long stamp(StoredKb kb, long version) {
    return kb.version(version).orElseThrow().time().toEpochMilli();
  }
}

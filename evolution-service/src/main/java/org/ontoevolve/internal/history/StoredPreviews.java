package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.MergeSource;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.store.RequestText;
import org.ontoevolve.internal.store.StoreJson;
import org.ontoevolve.internal.store.StoredRecord;

/**
 * The dry runs that any server can still commit. An id names its base, so a stale one is always
 * told. Each has a small record with its size, so that making room reads no patch.
 */
final class StoredPreviews {
  private static final Pattern ID = Pattern.compile("([0-9]{1,18})-[0-9a-f-]{36}");
  private static final String CONTENT = "preview";
  private static final String SIZE = "preview-size";
  private static final int MAX_KEPT = 256;

  /** A proposed version as data. Its setup is null if that stays. */
  record Preview(
      ProposedVersion.Kind kind,
      @Nullable RequestText request,
      Patch patch,
      @Nullable KbSetup setup,
      String report,
      @Nullable MergeSource merged,
      List<RecordWrite> writes,
      CommitNotes notes) {
    ProposedVersion on(VersionTimeline timeline, KbSnapshot head) {
      KbSetup next = Objects.requireNonNullElse(setup, head.setup());
      return new ProposedVersion(
          head.version(),
          kind,
          request,
          patch,
          next,
          unused -> head.after(timeline, head.version(), patch, next).knowledgeBase(),
          VersionReports.stored(report),
          merged,
          writes);
    }
  }

  private final VersionTimeline timeline;

  StoredPreviews(VersionTimeline timeline) {
    this.timeline = timeline;
  }

  String keep(KbSnapshot head, ProposedVersion proposal, CommitNotes notes) {
    String id = head.version() + "-" + UUID.randomUUID();
    String content =
        StoreJson.write(
            new Preview(
                proposal.kind(),
                proposal.request(),
                proposal.patch(),
                proposal.setup().equals(head.setup()) ? null : proposal.setup(),
                proposal.report().toString(),
                proposal.merged(),
                proposal.writes(),
                notes));
    long size = RecordAllowance.size(content);
    List<RecordWrite> writes = makeRoom(head.version(), size);
    writes.add(RecordWrite.put(CONTENT, timeline.recordKey(id), content));
    writes.add(RecordWrite.put(SIZE, timeline.recordKey(id), Long.toString(size)));
    timeline.write(writes);
    return id;
  }

  /** Deletes this branch's stale previews, and the oldest of the whole knowledge base. */
  private List<RecordWrite> makeRoom(long head, long needed) {
    List<StoredRecord> kept = new ArrayList<>(timeline.read(kb -> kb.records().list(SIZE, "")));
    kept.sort(Comparator.comparing(StoredRecord::written).reversed());
    RecordAllowance allowance = new RecordAllowance(MAX_KEPT);
    allowance.admits(needed);
    String branch = timeline.recordKey("");
    List<RecordWrite> deletions = new ArrayList<>();
    for (StoredRecord other : kept) {
      String key = other.key();
      boolean stale = key.startsWith(branch) && base(key.substring(branch.length())) < head;
      if (stale || !allowance.admits(Long.parseLong(other.text()))) {
        deletions.add(RecordWrite.delete(CONTENT, key));
        deletions.add(RecordWrite.delete(SIZE, key));
      }
    }
    return deletions;
  }

  Optional<Preview> find(String id) {
    return ID.matcher(id).matches()
        ? timeline
            .read(kb -> kb.records().text(CONTENT, timeline.recordKey(id)))
            .map(text -> StoreJson.read(text, Preview.class))
        : Optional.empty();
  }

  /** The operation that proposes a preview again, given what {@link #find} found. */
  static VersionOperation replay(String id, Optional<Preview> found) {
    return (timeline, head, deadline) -> {
      if (base(id) < head.version()) {
        throw RefusedRequest.at(
            head,
            RefusedRequest.Reason.STALE,
            "the preview was made on version %d, and the latest is %d; make another"
                .formatted(base(id), head.version()),
            new JsonObject());
      }
      // The name may have passed to another knowledge base while the commit waited.
      if (found.isEmpty() || base(id) != head.version() || !timeline.previews().has(id)) {
        throw new RefusedRequest(
            RefusedRequest.Reason.NOT_FOUND,
            "there is no preview '" + id + "'; it may have been forgotten, so make another");
      }
      checkSourceLives(timeline, found.get().merged());
      ProposedVersion shown = found.get().on(timeline, head);
      new IdReservations(timeline, head, deadline).confirm(shown.report());
      return shown;
    };
  }

  private static void checkSourceLives(VersionTimeline timeline, @Nullable MergeSource merged) {
    if (merged != null
        && timeline
            .read(kb -> kb.branch(merged.branch()))
            .filter(branch -> branch.branchId() == merged.branchId())
            .isEmpty()) {
      throw new RefusedRequest(
          RefusedRequest.Reason.CONFLICT,
          "the branch '" + merged.branch() + "', which the preview merges, has been deleted");
    }
  }

  private boolean has(String id) {
    return timeline.read(kb -> kb.records().get(SIZE, timeline.recordKey(id))).isPresent();
  }

  private static long base(String id) {
    Matcher parts = ID.matcher(id);
    return parts.matches() ? Long.parseLong(parts.group(1)) : Long.MAX_VALUE;
  }
}

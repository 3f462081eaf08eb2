package org.ontoevolve.internal.history;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.gson.JsonObject;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The dry runs that can still be committed. An id names its base, so a stale one is always told.
 */
final class PreviewCache {
  private static final Pattern ID = Pattern.compile("([0-9]{1,18})-[0-9a-f-]{36}");
  private static final int MAX_KEPT = 256;

  record Preview(ProposedVersion proposal, CommitNotes notes) {}

  private final Cache<String, Preview> previews =
      Caffeine.newBuilder().maximumSize(MAX_KEPT).softValues().build();

  String keep(ProposedVersion proposal, CommitNotes notes) {
    String id = proposal.base() + "-" + UUID.randomUUID();
    previews.put(id, new Preview(proposal, notes));
    return id;
  }

  Preview get(String id, KbSnapshot head) {
    Matcher parts = ID.matcher(id);
    if (parts.matches() && Long.parseLong(parts.group(1)) < head.version()) {
      throw RefusedRequest.at(
          head,
          RefusedRequest.Reason.STALE,
          "the preview was made on version "
              + parts.group(1)
              + ", and the latest is "
              + head.version()
              + "; make another",
          new JsonObject());
    }
    Preview preview = previews.getIfPresent(id);
    if (preview == null || preview.proposal().base() != head.version()) {
      throw new RefusedRequest(
          RefusedRequest.Reason.NOT_FOUND,
          "there is no preview '" + id + "'; it may have been forgotten, so make another");
    }
    return preview;
  }

  /** The notes of a preview, if it is still kept. */
  CommitNotes complete(String id, CommitNotes notes) {
    Preview preview = previews.getIfPresent(id);
    return preview == null ? notes : notes.or(preview.notes());
  }
}

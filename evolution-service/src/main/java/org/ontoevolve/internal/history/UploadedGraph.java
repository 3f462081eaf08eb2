package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.obo.RepeatedStanza;
import org.ontoevolve.internal.operation.StatementProfile;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.TextFile;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.time.AmbientDeadline;
import org.ontoevolve.internal.time.Deadline;

/**
 * A file that is to become a knowledge base, or to replace the graph of one.
 *
 * @param file reads it, which counts against the upload's time limit
 * @param profile the profile that was asked for, if any
 */
public record UploadedGraph(Supplier<SentFile> file, @Nullable String profile) {
  /** The upload, read and validated, with the writes that keep it as the source. */
  record IndexedUpload(KbSnapshot snapshot, JsonObject report, List<RecordWrite> writes) {}

  /** The same, read now, so that a fault in it is told before it waits for a turn. */
  public UploadedGraph read(Duration limit) {
    SentFile sent = timed(Deadline.after(limit), file);
    return new UploadedGraph(() -> sent, profile);
  }

  /** As the first version of a knowledge base. */
  IndexedUpload first(Deadline deadline) {
    return index(1, KbSetup.DEFAULT, ImportedOntologies.given(Map.of()), deadline);
  }

  /** In place of the graph of a version. */
  IndexedUpload replacing(KbSnapshot head, Deadline deadline) {
    return index(head.version(), head.setup(), head.knowledgeBase().imports(), deadline);
  }

  private IndexedUpload index(
      long version, KbSetup before, ImportedOntologies imports, Deadline deadline) {
    return timed(
        deadline,
        () -> {
          SentFile sent = file.get();
          KbSetup setup =
              before
                  .withProfile(profile)
                  .withPrefixes(sent.document().prefixes())
                  .withSource(sent.reference());
          KbSnapshot snapshot = KbSnapshot.of(version, sent.document(), setup, imports);
          refuseFusedStanzas(sent, snapshot);
          JsonObject report = VersionReports.validation(snapshot);
          report.addProperty("profile", snapshot.setup().profile());
          sent.warnings().forEach(report.getAsJsonArray("warnings")::add);
          return new IndexedUpload(snapshot, report, List.of(sent.write()));
        });
  }

  private static <T> T timed(Deadline deadline, Supplier<T> work) {
    try {
      return AmbientDeadline.within(deadline, work);
    } catch (Deadline.Expired e) {
      throw new RefusedRequest(
          RefusedRequest.Reason.OUT_OF_TIME,
          "timeout: the upload was not read and validated within its time limit; a job (async=true) gets more time");
    }
  }

  /** The store keeps triples, in which two stanzas with one identifier would be one. */
  private static void refuseFusedStanzas(SentFile sent, KbSnapshot snapshot) {
    if (sent.syntax() == Syntax.OBO
        && snapshot.setup().profile().equals(StatementProfile.OBO.keyword())) {
      List<RepeatedStanza> repeated =
          RepeatedStanza.in(TextFile.decode(sent.bytes(), "the body"), "the body");
      if (!repeated.isEmpty()) {
        throw new InputException(
            repeated.get(0).sentence() + " Give each its own id, or join them by hand.");
      }
    }
  }
}

package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.obo.RepeatedStanza;
import org.ontoevolve.internal.operation.StatementProfile;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.store.KbSetup;

/**
 * A graph that is to become a knowledge base, or to replace the graph of one.
 *
 * @param profile the profile that was asked for, if any
 * @param warnings what was odd in its text
 * @param repeated the identifiers that its text has on several stanzas
 */
public record UploadedGraph(
    Document document,
    @Nullable String profile,
    List<String> warnings,
    List<RepeatedStanza> repeated) {

  /** Indexes it. The store keeps triples, so under {@code obo} it refuses to fuse stanzas. */
  KbSnapshot snapshot(long version, KbSetup before) {
    KbSnapshot snapshot = KbSnapshot.of(version, document, setup(before));
    if (!repeated.isEmpty() && snapshot.setup().profile().equals(StatementProfile.OBO.keyword())) {
      throw new InputException(
          repeated.get(0).sentence() + " Give each its own id, or join them by hand.");
    }
    return snapshot;
  }

  private KbSetup setup(KbSetup before) {
    return before.withProfile(profile).withPrefixes(document.prefixes());
  }

  JsonObject report(KbSnapshot snapshot) {
    JsonObject report = VersionReports.validation(snapshot);
    report.addProperty("profile", snapshot.setup().profile());
    warnings.forEach(report.getAsJsonArray("warnings")::add);
    return report;
  }
}

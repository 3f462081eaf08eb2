package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.store.KbSetup;

/**
 * A graph that is to become a knowledge base, or to replace the graph of one.
 *
 * @param profile the profile that was asked for, if any
 * @param warnings what was odd in its text
 */
public record UploadedGraph(Document document, @Nullable String profile, List<String> warnings) {

  KbSetup setup(KbSetup before) {
    return new KbSetup(
        Objects.requireNonNullElse(profile, before.profile()),
        before.constraints(),
        before.ordering(),
        document.prefixes());
  }

  JsonObject report(KbSnapshot snapshot) {
    JsonObject report = VersionReports.validation(snapshot);
    report.addProperty("profile", snapshot.setup().profile());
    warnings.forEach(report.getAsJsonArray("warnings")::add);
    return report;
  }
}

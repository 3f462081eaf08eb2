package org.ontoevolve.internal.report.change;

import com.google.gson.JsonObject;
import org.ontoevolve.internal.idrange.MintedIdentifier;
import org.ontoevolve.internal.operation.ChangeOutcome;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;

/** The identifiers that a change's new terms got, under any profile. */
public final class MintedSection {
  private MintedSection() {}

  /** A change that is not made mints nothing, and its report stays as it is. */
  public static Report addTo(Report report, ChangeOutcome outcome) {
    return outcome.minted().isEmpty() || outcome.patch().equals(Patch.EMPTY)
        ? report
        : report.followedBy(outline -> write(outcome, outline), json -> addField(outcome, json));
  }

  private static void write(ChangeOutcome outcome, ReportOutline outline) {
    outline.section("Minted");
    outline.list(1, outcome.minted(), one -> one.identifier() + " for " + one.name());
  }

  private static void addField(ChangeOutcome outcome, JsonObject report) {
    JsonObject minted = new JsonObject();
    for (MintedIdentifier one : outcome.minted()) {
      minted.addProperty(one.name(), one.term().getURI());
    }
    report.add("minted", minted);
  }
}

package org.ontoevolve.internal.report.dynamics;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.stability.SchemaDynamics;
import org.ontoevolve.internal.stability.SchemaDynamics.IriChange;
import org.ontoevolve.internal.stability.SchemaDynamics.NamedVersion;
import org.ontoevolve.internal.stability.SchemaDynamics.SchemaBranch;
import org.ontoevolve.internal.stability.SchemaDynamics.UndoneChange;
import org.ontoevolve.internal.stability.TellingBranches;
import org.ontoevolve.internal.stability.TermCourse;
import org.ontoevolve.internal.stability.TermCourse.VersionEvents;
import org.ontoevolve.internal.stability.TermStability;

/** The dynamics of a schema for programs. Versions go by their numbers in {@code history}. */
final class SchemaFields {
  private final SchemaDynamics schema;
  private final SchemaWording words;

  SchemaFields(SchemaDynamics schema, SchemaWording words) {
    this.schema = schema;
    this.words = words;
  }

  void addTo(JsonObject report) {
    report.add("history", array(schema.versions(), SchemaFields::version));
    JsonObject counts = new JsonObject();
    for (TermStability stability : TermStability.values()) {
      counts.addProperty(stability.word(), schema.terms(stability).size());
    }
    JsonObject thresholds = new JsonObject();
    thresholds.addProperty("churningChanges", TermStability.CHURNING_CHANGES);
    thresholds.addProperty("unbrokenChanges", TermStability.UNBROKEN_CHANGES);
    thresholds.addProperty("branchSize", TellingBranches.MIN_SIZE);
    thresholds.addProperty("stableBranchPercent", TellingBranches.STABLE_PERCENT);
    thresholds.addProperty("churningBranchPercent", TellingBranches.CHURNING_PERCENT);
    JsonObject json = new JsonObject();
    json.add("counts", counts);
    json.add("thresholds", thresholds);
    json.add("churningBranches", array(schema.churningBranches(), this::branch));
    json.add("stableBranches", array(schema.stableBranches(), this::branch));
    json.add("undone", array(schema.undone(), this::undone));
    json.add("iriChanges", array(schema.iriChanges(), SchemaFields::iriChange));
    json.add("terms", array(schema.terms().values(), this::course));
    report.add("schema", json);
  }

  private static <T> JsonArray array(Collection<T> values, Function<T, JsonObject> tree) {
    return JsonValues.array(values.stream().map(tree));
  }

  private static JsonObject version(NamedVersion version) {
    JsonObject json = new JsonObject();
    json.addProperty("version", version.number());
    json.addProperty("name", version.name());
    Stream.ofNullable(version.date()).forEach(date -> json.addProperty("date", date.toString()));
    return json;
  }

  private JsonObject term(Node identity) {
    JsonObject json = new JsonObject();
    json.addProperty("term", schema.iri(identity).getURI());
    Optional.ofNullable(schema.terms().get(identity))
        .map(TermCourse::label)
        .ifPresent(label -> json.addProperty("label", label));
    return json;
  }

  private JsonObject course(TermCourse course) {
    JsonObject json = term(course.identity());
    json.addProperty("kind", course.kind());
    json.addProperty("stability", course.stability().word());
    json.addProperty("changes", course.changes());
    json.addProperty("undone", course.undoneCount());
    json.add("events", array(course.events(), SchemaFields::events));
    return json;
  }

  private static JsonObject events(VersionEvents events) {
    JsonObject json = new JsonObject();
    json.addProperty("version", events.version().number());
    json.add("kinds", JsonValues.strings(events.events().stream().map(SchemaWording::word)));
    return json;
  }

  private JsonObject branch(SchemaBranch branch) {
    JsonObject json = term(branch.root());
    json.addProperty("size", branch.size());
    json.addProperty("stable", branch.stable());
    json.addProperty("churning", branch.churning());
    return json;
  }

  private JsonObject undone(UndoneChange change) {
    JsonObject json = term(change.term());
    json.addProperty("kind", SchemaWording.word(change.event()));
    json.addProperty("madeIn", change.made().number());
    json.addProperty("undoneIn", change.undone().number());
    json.addProperty("description", words.undone(change));
    json.add("withdrawn", JsonValues.strings(change.withdrawn().stream().map(words::statement)));
    json.add("restored", JsonValues.strings(change.restored().stream().map(words::statement)));
    return json;
  }

  private static JsonObject iriChange(IriChange change) {
    JsonObject json = new JsonObject();
    json.addProperty("from", change.from().getURI());
    json.addProperty("to", change.to().getURI());
    json.addProperty("version", change.version().number());
    json.addProperty("evidence", change.evidence().name().toLowerCase(Locale.ROOT));
    return json;
  }
}

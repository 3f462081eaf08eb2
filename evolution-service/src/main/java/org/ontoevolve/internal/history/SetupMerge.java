package org.ontoevolve.internal.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.store.KbSetup;

/**
 * Merges two setups part by part. Each prefix and import is a part, and each text counts as a
 * whole. The uploaded file stays ours, since no review shows the comments in theirs.
 */
final class SetupMerge {
  private final KbSetup base;
  private final KbSetup ours;
  private final KbSetup theirs;
  private final @Nullable MergeSide prefer;

  /** The parts that are taken from theirs. */
  final List<String> taken = new ArrayList<>();

  final JsonArray conflicts = new JsonArray();
  final JsonArray settled = new JsonArray();

  /** The merged setup, which has each open conflict as ours does. */
  final KbSetup result;

  SetupMerge(KbSetup base, KbSetup ours, KbSetup theirs, @Nullable MergeSide prefer) {
    this.base = base;
    this.ours = ours;
    this.theirs = theirs;
    this.prefer = prefer;
    this.result =
        new KbSetup(
            winner("profile", KbSetup::profile).profile(),
            winner("constraints", KbSetup::constraints).constraints(),
            winner("ordering", KbSetup::ordering).ordering(),
            byName("prefix %s:", KbSetup::prefixes),
            winner("shapes", KbSetup::shapes).shapes(),
            ours.source(),
            byName("import %s", KbSetup::importedFiles),
            winner("identifier ranges", KbSetup::idRanges).idRanges());
  }

  private <T> Map<String, T> byName(String part, Function<KbSetup, Map<String, T>> entries) {
    TreeSet<String> names = new TreeSet<>(entries.apply(ours).keySet());
    names.addAll(entries.apply(theirs).keySet());
    Map<String, T> merged = new TreeMap<>();
    for (String name : names) {
      KbSetup winner = winner(part.formatted(name), setup -> entries.apply(setup).get(name));
      T value = entries.apply(winner).get(name);
      if (value != null) {
        merged.put(name, value);
      }
    }
    return merged;
  }

  private KbSetup winner(String part, Function<KbSetup, @Nullable Object> value) {
    Object theirValue = value.apply(theirs);
    if (Objects.equals(theirValue, value.apply(base))
        || Objects.equals(theirValue, value.apply(ours))) {
      return ours;
    }
    if (!Objects.equals(value.apply(ours), value.apply(base))) {
      noteConflict(part);
      if (prefer != MergeSide.THEIRS) {
        return ours;
      }
    }
    taken.add(part);
    return theirs;
  }

  private void noteConflict(String part) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", "setup");
    json.addProperty("part", part);
    json.addProperty("message", "Both sides changed the " + part + ", differently.");
    if (prefer == null) {
      JsonArray flags = new JsonArray();
      flags.add("prefer=ours");
      flags.add("prefer=theirs");
      json.add("flags", flags);
      conflicts.add(json);
    } else {
      json.addProperty("settlement", prefer == MergeSide.OURS ? "ours" : "theirs");
      settled.add(json);
    }
  }
}

package org.ontoevolve.internal.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.idrange.IdRange;
import org.ontoevolve.internal.idrange.IdRangesFile;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.RequestText;
import org.ontoevolve.internal.time.Deadline;

/**
 * Replaces the ranges from which a knowledge base mints identifiers.
 *
 * @param text an {@code -idranges.owl} file or plain ranges; null for none
 */
public record IdRangesOperation(@Nullable String text) implements VersionOperation {
  @Override
  public ProposedVersion propose(VersionTimeline timeline, KbSnapshot head, Deadline deadline) {
    return new ProposedVersion(
        head.version(),
        ProposedVersion.Kind.ID_RANGES,
        new RequestText(text == null ? "" : text, "text/plain"),
        Patch.EMPTY,
        head.setup().withIdRanges(text),
        UnaryOperator.identity(),
        listing());
  }

  /**
   * The ranges as they are understood.
   *
   * @throws InputException if the text has none
   */
  public JsonObject listing() {
    JsonObject json = new JsonObject();
    JsonArray list = new JsonArray();
    json.add("ranges", list);
    if (text == null) {
      return json;
    }
    IdRangesFile file = IdRangesFile.parse(text, "the body");
    if (file.ranges().isEmpty()) {
      throw new InputException(
          "the body allots no range; send an -idranges.owl file, or lines such as 'curator 5000-5999'");
    }
    file.space()
        .ifPresent(
            space -> {
              json.addProperty("prefix", space.prefix());
              json.addProperty("digits", space.width());
            });
    for (IdRange range : file.ranges()) {
      JsonObject one = new JsonObject();
      one.addProperty("name", range.owner());
      one.addProperty("first", range.first());
      one.addProperty("last", range.last());
      list.add(one);
    }
    return json;
  }
}

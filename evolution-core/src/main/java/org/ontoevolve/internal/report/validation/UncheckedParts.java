package org.ontoevolve.internal.report.validation;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.report.model.Prose;
import org.ontoevolve.internal.report.statement.JsonValues;

/**
 * All that a verdict does not cover. It is counted in the verdict's own line and in the field
 * {@code unchecked}, and changes no status. A new cause needs only a {@link Kind} and its count.
 */
public record UncheckedParts(List<Part> parts) {
  /** Why something went unchecked. */
  public enum Kind {
    SHAPE("shape component", ""),
    CONSTRAINT("constraint", " on some or all triples"),
    AXIOM("OWL axiom", " that the profile ignores");

    private final String noun;
    private final String qualifier;

    Kind(String noun, String qualifier) {
      this.noun = noun;
      this.qualifier = qualifier;
    }
  }

  /** How many things of one kind were not checked. */
  public record Part(Kind kind, long count) {
    String words() {
      return Prose.count(count, kind.noun) + kind.qualifier;
    }
  }

  /** Parts with nothing in them are left out. */
  public UncheckedParts {
    parts = parts.stream().filter(part -> part.count() > 0).toList();
  }

  public static UncheckedParts of(Kb kb) {
    long shapes = kb.deds().given().warnings().stream().distinct().count();
    return new UncheckedParts(
        List.of(
            new Part(Kind.SHAPE, shapes),
            new Part(Kind.CONSTRAINT, kb.warnings().stream().distinct().count() - shapes)));
  }

  /** The parts of what was asked for. A profile does not promise to check the axioms it ignores. */
  UncheckedParts promised() {
    return new UncheckedParts(parts.stream().filter(part -> part.kind() != Kind.AXIOM).toList());
  }

  /** A sentence to follow the verdict, with a space before it; empty if all was checked. */
  public String remark() {
    return parts.isEmpty()
        ? ""
        : parts.stream().map(Part::words).collect(Collectors.joining("; ", " Not checked: ", "."));
  }

  /** Adds the field {@code unchecked}, unless all was checked. */
  public void addTo(JsonObject fields) {
    if (!parts.isEmpty()) {
      fields.add("unchecked", JsonValues.array(parts.stream().map(UncheckedParts::json)));
    }
  }

  private static JsonObject json(Part part) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", part.kind().name().toLowerCase(Locale.ROOT));
    json.addProperty("count", part.count());
    json.addProperty("message", part.words());
    return json;
  }
}

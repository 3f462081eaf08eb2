package org.ontoevolve.internal.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What is said of one outcome: an outline for people, and fields for programs. Either is worked out
 * only when a rendering needs it, because a large change has far more fields than lines.
 */
public final class Report {
  private final Consumer<Outline> outline;
  private final Supplier<JsonObject> fields;

  /**
   * A report of any kind.
   *
   * @param outline fills an empty outline
   * @param fields makes a new object on each call
   */
  public Report(Consumer<Outline> outline, Supplier<JsonObject> fields) {
    this.outline = outline;
    this.fields = fields;
  }

  /** The text for a terminal, with long lists and lines cut short unless it is {@code full}. */
  public String text(boolean full) {
    return TextRenderer.render(outline(full));
  }

  /** Markdown that fits a comment on a pull request. */
  public String markdown(boolean full) {
    return MarkdownRenderer.render(outline(full));
  }

  /** The fields as JSON text. Nothing is cut short. */
  public String json() {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(fields())
        + "\n";
  }

  /** The fields as a tree, which the caller may extend. */
  public JsonObject fields() {
    return fields.get();
  }

  private Outline outline(boolean full) {
    Outline filled = new Outline(full);
    outline.accept(filled);
    return filled;
  }
}

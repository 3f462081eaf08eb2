package org.ontoevolve.internal.report.model;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What is said of one outcome: an outline for people, and fields for programs. Either is worked out
 * only when a rendering needs it, because a large change has far more fields than lines.
 */
public final class Report {
  private final Consumer<ReportOutline> outline;
  private final Supplier<JsonObject> fields;
  private final Supplier<List<String>> inputWarnings;

  /**
   * A report of any kind.
   *
   * @param outline fills an empty outline
   * @param fields makes a new object on each call
   * @param inputWarnings what is odd about the input, which a terminal shows beside the report
   */
  public Report(
      Consumer<ReportOutline> outline,
      Supplier<JsonObject> fields,
      Supplier<List<String>> inputWarnings) {
    this.inputWarnings = inputWarnings;
    this.outline = outline;
    this.fields = fields;
  }

  /** A report that has nothing to say but a status and its verdict. */
  public static Report ofStatus(String status, String verdict, List<String> inputWarnings) {
    return new Report(
        outline -> outline.verdict(verdict),
        () -> {
          JsonObject fields = new JsonObject();
          fields.addProperty("status", status);
          return fields;
        },
        () -> inputWarnings);
  }

  /** This report, closing with the name of the file that the project's settings came from. */
  public Report withSettings(String file) {
    return followedBy(
        rest -> {
          rest.section();
          rest.sentence("Settings: " + file);
        },
        all -> all.addProperty("settings", file));
  }

  /** This report, with more at the end of its outline and among its fields. */
  public Report followedBy(Consumer<ReportOutline> lines, Consumer<JsonObject> moreFields) {
    return new Report(
        outline.andThen(lines),
        () -> {
          JsonObject all = fields();
          moreFields.accept(all);
          return all;
        },
        inputWarnings);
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

  /** What is odd about the input, each as one printable line. */
  public List<String> inputWarnings() {
    return inputWarnings.get().stream().map(LongLines::cut).map(ReportProse::printable).toList();
  }

  private ReportOutline outline(boolean full) {
    ReportOutline filled = new ReportOutline(full);
    outline.accept(filled);
    return filled;
  }
}

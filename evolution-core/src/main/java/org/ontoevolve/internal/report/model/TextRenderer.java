package org.ontoevolve.internal.report.model;

import java.util.List;
import org.ontoevolve.internal.report.model.ReportOutline.Item;
import org.ontoevolve.internal.report.model.ReportOutline.Paragraph;
import org.ontoevolve.internal.report.model.ReportOutline.Role;

/** Prints an outline for a terminal: lists are indented, and a blank line parts the sections. */
final class TextRenderer {
  private static final String INDENT = "  ";

  private final StringBuilder out = new StringBuilder();

  private TextRenderer() {}

  static String render(ReportOutline outline) {
    TextRenderer renderer = new TextRenderer();
    outline.sections().forEach(renderer::section);
    return renderer.out.toString();
  }

  private void section(List<Paragraph> paragraphs) {
    if (!out.isEmpty() && !paragraphs.isEmpty()) {
      out.append('\n');
    }
    for (Paragraph paragraph : paragraphs) {
      line(0, paragraph.role() == Role.WARNING ? "Warning: " : "", paragraph.text());
      for (Item item : paragraph.items()) {
        line(item.depth(), item.sign().mark, item.text());
      }
    }
  }

  private void line(int depth, String mark, String text) {
    String start = INDENT.repeat(depth) + mark;
    for (String piece : LongLines.wrap(text)) {
      out.append(start).append(piece).append('\n');
      start = INDENT.repeat(depth + 3);
    }
  }
}

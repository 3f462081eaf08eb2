package org.ontoevolve.internal.splice.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Removes blocks with their banners, and the heading of a section that is left empty. */
final class ElementRemover {
  private ElementRemover() {}

  /** The deletions for some blocks, which are given in the file's order. */
  static List<TextEdit> edits(XmlOutline outline, Set<XmlOutline.Block> removed) {
    XmlSource source = outline.source();
    List<TextEdit> edits = new ArrayList<>();
    List<XmlOutline.Block> blocks = List.copyOf(removed);
    int next = 0;
    while (next < blocks.size()) {
      XmlOutline.Block first = blocks.get(next++);
      int end = first.span().end();
      while (next < blocks.size() && source.skipSpace(end) == blocks.get(next).lead()) {
        end = blocks.get(next++).span().end();
      }
      int following = blocks.get(next - 1).index() + 1;
      boolean adjoinsNext =
          following < outline.blocks().size()
              && outline.blocks().get(following).lead() == source.skipSpace(end);
      // The space below a comment stays as it is, so there the space after the blocks goes.
      boolean belowComment = first.index() > 0 && !outline.adjoinsPrevious(first);
      edits.add(
          TextEdit.delete(
              belowComment && adjoinsNext
                  ? new TextSpan(first.lead(), source.skipSpace(end))
                  : withSpaceBefore(first, end, source)));
    }
    return edits;
  }

  private static TextSpan withSpaceBefore(XmlOutline.Block first, int end, XmlSource source) {
    int start =
        SectionHeadings.before(first, source)
            .filter(heading -> SectionHeadings.endsSection(end, source))
            .map(Matcher::start)
            .orElse(first.lead());
    TextSpan span = new TextSpan(start, end);
    TextSpan lines = source.withLines(span);
    String space = source.spaceBefore(start);
    return lines.equals(span)
        ? span
        : new TextSpan(start - space.length() + space.indexOf('\n'), lines.end());
  }
}

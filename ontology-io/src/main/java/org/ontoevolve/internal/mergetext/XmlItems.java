package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.mergetext.TextItem.ItemRole;

/** The items of XML: the children of a term's element, and each line before the root's content. */
final class XmlItems implements ItemSyntax {
  private static final String ROOT = "root";
  private static final Pattern SUBJECT =
      Pattern.compile("\\s*+<[^>]*?[\\s:](?:about|ID)\\s*+=\\s*+[\"']([^\"']*+)");
  private static final Pattern ENTITY = Pattern.compile("\\s*+<!ENTITY\\s++([^\\s=]++)");

  @Override
  public List<TextItem> items(String text) {
    return new XmlScan(text).all();
  }

  /** The root's start tag ends after its last line, whichever that is now. */
  @Override
  public TextItem before(TextItem item, @Nullable TextItem next) {
    boolean inRootTag = item.name().equals(ROOT) || item.name().startsWith(DECLARES + "xmlns");
    return inRootTag ? item.withCode(item.code(), next == null ? ">" : "") : item;
  }

  /** One pass over a text, which counts the elements that are open. */
  private static final class XmlScan {
    private final String text;
    private final List<TextItem> items = new ArrayList<>();
    private int at;
    private int depth;
    private int codeEnd;

    XmlScan(String text) {
      this.text = text;
    }

    List<TextItem> all() {
      while (at < text.length()) {
        int start = CodeLines.afterEmptyLines(text, at);
        String lead = text.substring(at, start);
        int outer = depth;
        Matcher subject = SUBJECT.matcher(text).region(start, text.length());
        boolean named = outer == 1 && subject.lookingAt();
        at = start;
        passLine(outer == 1 && !named ? 1 : 2);
        TextItem line = TextItem.line(lead, text.substring(start, at++), codeEnd - start);
        if (line.isComment()) {
          items.add(line);
        } else if (outer == 0 && depth == 1) {
          addRootTag(line);
        } else if (outer == 0 || depth == 0) {
          addFrame(line);
        } else if (outer == 1) {
          items.add(
              named ? line.as(ItemRole.HEAD, subject.group(1)) : line.as(ItemRole.UNNAMED, ""));
        } else {
          items.add(line.code().strip().startsWith("</") ? line.as(ItemRole.CLOSE, "end") : line);
        }
      }
      return items;
    }

    private void addFrame(TextItem line) {
      Matcher entity = ENTITY.matcher(line.code());
      items.add(line.as(ItemRole.FRAME, entity.lookingAt() ? DECLARES + entity.group(1) : ""));
    }

    private void addRootTag(TextItem tag) {
      String[] lines = tag.endedBy(">").code().split("\n", -1);
      for (int index = 0; index < lines.length; index++) {
        boolean last = index == lines.length - 1;
        String attribute = lines[index].strip().split("[\\s=]", 2)[0];
        items.add(
            new TextItem(
                index == 0 ? ItemRole.FRAME : ItemRole.PART,
                index == 0 ? ROOT : DECLARES + "xmlns " + attribute.replaceFirst("^xmlns:", ""),
                index == 0 ? tag.lead() : "",
                lines[index],
                last ? tag.endedBy(">").end() : "",
                last ? tag.remark() : ""));
      }
    }

    /** Moves to the first line break at which no more than so many elements are open. */
    private void passLine(int open) {
      codeEnd = at;
      while (at < text.length() - 1 && (text.charAt(at) != '\n' || depth > open)) {
        char c = text.charAt(at);
        if (c == '<' && text.startsWith("<!--", at)) {
          passTo("-->");
          continue;
        }
        if (c != '<') {
          at++;
        } else if (text.startsWith("<![CDATA[", at)) {
          passTo("]]>");
        } else {
          passTag();
        }
        codeEnd = c > ' ' ? at : codeEnd;
      }
    }

    private void passTag() {
      char kind = text.charAt(at + 1);
      char c = '<';
      while (at < text.length() - 1 && c != '>' && !(kind == '!' && c == '[')) {
        c = text.charAt(at++);
        if (c == '"' || c == '\'') {
          passTo(String.valueOf(c));
        }
      }
      if (kind == '/') {
        depth--;
      } else if (kind != '!' && kind != '?' && !text.startsWith("/>", at - 2)) {
        depth++;
      }
    }

    private void passTo(String end) {
      int found = text.indexOf(end, at);
      at = found < 0 ? text.length() - 1 : found + end.length();
    }
  }
}

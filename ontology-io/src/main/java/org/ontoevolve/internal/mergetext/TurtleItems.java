package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.mergetext.TextItem.ItemRole;
import org.ontoevolve.internal.rdf.Syntax;

/** The items of Turtle and TriG: the lines up to a comma, a semicolon, a dot or a brace. */
final class TurtleItems implements ItemSyntax {
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?i)\\s*+(?:@?prefix\\s++([^\\s:]*+):|@?(?:base|version)[\\s<])");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final Map<String, String> prefixes;

  TurtleItems(Map<String, String> prefixes) {
    this.prefixes = prefixes;
  }

  @Override
  public List<TextItem> items(String text) {
    List<TextItem> items = new ArrayList<>();
    String graph = "";
    String predicate = "";
    char last = '.';
    for (Iterator<TextItem> lines = CodeLines.of(text, Syntax.TRIG).iterator(); lines.hasNext(); ) {
      TextItem item = lines.next();
      Matcher directive = DIRECTIVE.matcher(item.code());
      boolean starts = ".{}".indexOf(last) >= 0;
      if (item.isComment()) {
        items.add(item);
      } else if (starts && directive.lookingAt()) {
        String name = directive.group(1);
        items.add(item.as(ItemRole.FRAME, name == null ? "" : DECLARES + name));
      } else {
        item = completed(item, lines, starts);
        String[] words = SPACE.split(item.code().strip(), 3);
        boolean member = last == ',';
        last = lastSign(item);
        if (last == '{' || last == '}') {
          graph = last == '{' ? item.code().strip() : graph;
          items.add(item.as(ItemRole.FRAME, graph + last + (last == '}' ? words[0] : "")));
          graph = last == '{' ? graph : "";
        } else if (starts && isUnnamed(item)) {
          items.add(item.as(ItemRole.UNNAMED, ""));
        } else if (starts) {
          predicate = words.length > 1 ? words[1] : "";
          items.add(item.as(ItemRole.HEAD, graph + " " + iri(words[0])).endedBy(",;."));
        } else if (words[0].equals(".")) {
          items.add(item.as(ItemRole.CLOSE, ""));
        } else {
          predicate = member ? predicate : words[0];
          items.add((member ? item.as(ItemRole.MEMBER, predicate) : item).endedBy(",;."));
        }
      }
    }
    return items;
  }

  /** A line with those that finish it. A subject that stands alone above its block is finished. */
  private static TextItem completed(TextItem line, Iterator<TextItem> lines, boolean starts) {
    boolean unnamed = starts && isUnnamed(line);
    if (starts && !unnamed && !SPACE.matcher(line.code().strip()).find()) {
      return line;
    }
    TextItem item = line;
    for (TextItem latest = line;
        (unnamed ? ".{}" : ",;.{}").indexOf(lastSign(latest)) < 0 && lines.hasNext(); ) {
      latest = lines.next();
      item = item.joined(latest);
    }
    return item;
  }

  private static boolean isUnnamed(TextItem item) {
    String code = item.code().stripLeading();
    return code.startsWith("[") || code.startsWith("(");
  }

  private static char lastSign(TextItem item) {
    return item.code().isEmpty() ? ' ' : item.code().charAt(item.code().length() - 1);
  }

  private String iri(String name) {
    int colon = name.indexOf(':');
    String space = colon < 0 ? null : prefixes.get(name.substring(0, colon));
    return space == null
        ? name.replace("<", "").replace(">", "")
        : space + name.substring(colon + 1);
  }

  @Override
  public TextItem before(TextItem item, @Nullable TextItem next) {
    ItemRole follower = next == null ? ItemRole.HEAD : next.role();
    if (item.end().isEmpty() || follower == ItemRole.CLOSE) {
      return item;
    }
    String sign = follower == ItemRole.MEMBER ? "," : follower == ItemRole.PART ? ";" : ".";
    // A sign that closes a list on a line of its own is no place for a comma.
    boolean closed = sign.equals(",") && item.end().contains("\n") && !item.end().endsWith(",");
    return item.withCode(
        item.code(), (closed ? " " : item.end().substring(0, item.end().length() - 1)) + sign);
  }
}

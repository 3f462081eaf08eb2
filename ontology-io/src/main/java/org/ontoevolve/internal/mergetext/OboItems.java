package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ontoevolve.internal.mergetext.TextItem.ItemRole;
import org.ontoevolve.internal.obo.ClauseMeanings;
import org.ontoevolve.internal.rdf.Syntax;

/** The items of OBO: each line is one, and a stanza is a block. */
final class OboItems implements ItemSyntax {
  private static final Set<String> DEFINING =
      Set.of("format-version", "ontology", "default-namespace");
  private static final Set<String> STAMPS =
      Set.of("data-version", "date", "saved-by", "auto-generated-by", "owl-axioms");

  @Override
  public List<TextItem> items(String text) {
    List<TextItem> items = new ArrayList<>();
    int heading = -1;
    for (TextItem line : CodeLines.of(text, Syntax.OBO)) {
      String code = line.code().strip();
      if (code.startsWith("[")) {
        heading = items.size();
      } else if (heading >= 0 && code.startsWith("id:")) {
        TextItem head = items.get(heading);
        String kind = head.code().strip();
        ItemRole role = kind.equals("[Typedef]") ? ItemRole.FRAME : ItemRole.HEAD;
        items.set(heading, head.as(role, kind + " " + code.substring(3).strip()));
      }
      items.add(heading < 0 && !line.isComment() ? inHeader(line) : line);
    }
    return items;
  }

  private TextItem inHeader(TextItem line) {
    String tag = slot(line);
    if (tag.equals("idspace")) {
      String name = line.code().substring(line.code().indexOf(':') + 1).strip().split("\\s", 2)[0];
      return line.as(ItemRole.FRAME, DECLARES + name);
    }
    boolean defines = DEFINING.contains(tag) || tag.startsWith("treat-xrefs");
    return line.as(
        defines ? ItemRole.FRAME : ItemRole.SINGLE,
        DEFINING.contains(tag) || STAMPS.contains(tag) ? tag : "");
  }

  @Override
  public String slot(TextItem item) {
    return item.code().substring(0, Math.max(0, item.code().indexOf(':'))).strip();
  }

  @Override
  public int compareParts(TextItem one, TextItem other) {
    int byTag = Integer.compare(ClauseMeanings.rank(slot(one)), ClauseMeanings.rank(slot(other)));
    return byTag != 0 ? byTag : one.code().compareToIgnoreCase(other.code());
  }
}

package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.splice.FileChange;

/**
 * Renews the comments that give a term's label, on the lines that one side wrote while the other
 * renamed the term. A line of the base stays as the sides left it.
 */
final class StaleLabels {
  private static final Pattern COMMENT = Pattern.compile("(\\s*+[!#]\\s*+)(.*?)(\\s*+)");
  private static final Pattern NAME = Pattern.compile("[\\w.:-]*[\\w-]");

  private record Relabelling(String old, String now) {}

  private final Map<String, List<Relabelling>> byLocalName = new HashMap<>();

  /** The disputed terms are those whose label is still open. */
  StaleLabels(TextMerge merge, Set<Node> labels, Set<String> disputed) {
    TripleLookup merged = new FileChange(merge.ours().document(), merge.patch()).triplesAfter();
    for (FileVersion side : List.of(merge.ours(), merge.theirs())) {
      Document document = side.document();
      for (int row = 0; row < document.size(); row++) {
        if (labels.contains(document.terms().node(document.predicate(row)))) {
          note(document.quad(row), side.renamed(), merged);
        }
      }
    }
    byLocalName.keySet().removeAll(disputed);
  }

  private void note(Quad label, Map<String, String> renamed, TripleLookup merged) {
    Node old = label.getObject();
    if (!label.getSubject().isURI() || !old.isLiteral()) {
      return;
    }
    String iri = renamed.getOrDefault(label.getSubject().getURI(), label.getSubject().getURI());
    List<String> now =
        merged.objects(NodeFactory.createURI(iri), label.getPredicate()).stream()
            .filter(
                it -> it.isLiteral() && it.getLiteralLanguage().equals(old.getLiteralLanguage()))
            .map(Node::getLiteralLexicalForm)
            .toList();
    if (now.size() == 1 && !now.contains(old.getLiteralLexicalForm())) {
      byLocalName
          .computeIfAbsent(TextBlock.localName(iri), unused -> new ArrayList<>())
          .add(
              new Relabelling(
                  old.getLiteralLexicalForm(), now.get(0).replaceAll("[\\p{Cntrl}\\v]", " ")));
    }
  }

  String renewed(String text, MergeTexts texts) {
    if (byLocalName.isEmpty()) {
      return text;
    }
    StringBuilder renewed = new StringBuilder();
    texts
        .ours()
        .changedTo(text)
        .blocks()
        .forEach(
            (key, block) -> {
              TextBlock old = texts.base().blocks().get(key);
              for (TextItem item : block.items()) {
                boolean stays =
                    item.remark().isBlank()
                        || (old != null
                            && old.items().stream().anyMatch(it -> isSameLine(it, item)));
                renewed.append((stays ? item : renewed(item)).text());
              }
            });
    return renewed.toString();
  }

  private static boolean isSameLine(TextItem one, TextItem other) {
    return one.code().equals(other.code()) && one.remark().equals(other.remark());
  }

  /** The comment on a relationship has the relation's label before the target's. */
  private TextItem renewed(TextItem item) {
    Matcher parts = COMMENT.matcher(item.remark());
    if (!parts.matches()) {
      return item;
    }
    String comment = parts.group(2);
    List<String> names =
        NAME.matcher(item.code().replaceFirst("\\{.*", ""))
            .results()
            .map(MatchResult::group)
            .toList();
    boolean pair = names.size() == 3 && item.remark().strip().startsWith("!");
    for (int at = 0; at < names.size(); at++) {
      for (Relabelling each : relabellings(names.get(at))) {
        if (comment.equals(each.old()) || (pair && at == 2 && comment.endsWith(" " + each.old()))) {
          comment = comment.substring(0, comment.length() - each.old().length()) + each.now();
        } else if (pair && at == 1 && comment.startsWith(each.old() + " ")) {
          comment = each.now() + comment.substring(each.old().length());
        }
      }
    }
    return item.withRemark(parts.group(1) + comment + parts.group(3));
  }

  private List<Relabelling> relabellings(String name) {
    return byLocalName.getOrDefault(
        name.replace(':', '_'), byLocalName.getOrDefault(TextBlock.localName(name), List.of()));
  }
}

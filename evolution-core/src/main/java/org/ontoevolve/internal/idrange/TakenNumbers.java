package org.ontoevolve.internal.idrange;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** The numbers of an id space that some triples mention, as a term or within a text. */
final class TakenNumbers {
  private final IdSpace space;
  private final Pattern inText;
  private final Set<Long> taken = new HashSet<>();
  private long highest;

  TakenNumbers(IdSpace space) {
    this.space = space;
    String shortForm =
        space.name().isEmpty() ? "" : "|(?<![\\w])" + Pattern.quote(space.name()) + "[:_]";
    inText =
        Pattern.compile("(?:" + Pattern.quote(space.prefix()) + shortForm + ")(\\d{1,18})(?!\\d)");
  }

  /** A number in free text, or in an import, is taken, but does not count as the highest. */
  void note(Triple triple, boolean isOwn) {
    note(triple.getSubject(), isOwn);
    note(triple.getPredicate(), isOwn);
    Node object = triple.getObject();
    note(object, isOwn && (object.isURI() || IdentifierMinter.spellsIdentifier(triple)));
  }

  private void note(Node node, boolean counts) {
    if (node.isLiteral() && node.getLiteralLexicalForm().contains(space.name())) {
      for (Matcher found = inText.matcher(node.getLiteralLexicalForm()); found.find(); ) {
        take(Long.parseLong(found.group(1)), counts);
      }
    } else if (space.contains(node)) {
      take(space.number(node), counts);
    }
  }

  private void take(long number, boolean counts) {
    taken.add(number);
    highest = counts ? Math.max(highest, number) : highest;
  }

  long highest() {
    return highest;
  }

  Set<Long> all() {
    return taken;
  }
}

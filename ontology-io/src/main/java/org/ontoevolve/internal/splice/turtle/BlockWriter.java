package org.ontoevolve.internal.splice.turtle;

import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.splice.TextSpan;
import org.ontoevolve.internal.splice.turtle.ChangedGraph.Subject;
import org.ontoevolve.internal.splice.turtle.PropertyPlanner.Group;
import org.ontoevolve.internal.splice.turtle.PropertyPlanner.Item;
import org.ontoevolve.internal.splice.turtle.TurtleLayout.Gap;
import org.ontoevolve.internal.splice.turtle.TurtleLayout.Level;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Brackets;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Entry;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Members;
import org.ontoevolve.internal.splice.turtle.TurtleTree.PropertyList;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Statement;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Term;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Value;

/** Writes one block from its plan, keeping every written piece that is still right. */
final class BlockWriter {
  /** What the writers of all blocks share. */
  record Tools(
      String text,
      ChangedGraph graph,
      TurtleLayout layout,
      TermSpeller speller,
      PropertyPlanner planner) {}

  private static final PropertyList UNWRITTEN = new PropertyList(new TextSpan(0, 0), List.of());

  private final Tools tools;
  private final String text;
  private final Node graphName;
  private final TurtleScope scope;
  private final BlockText out;

  BlockWriter(Tools tools, Node graphName, TurtleScope scope, String indent) {
    this.tools = tools;
    this.text = tools.text();
    this.graphName = graphName;
    this.scope = scope;
    out = new BlockText(text, indent);
  }

  String create(Node subject) {
    List<Group> groups = plan(subject, UNWRITTEN);
    boolean anonymous = tools.graph().isAnonymousRoot(subject);
    int opener = out.position();
    if (anonymous && tools.layout().bracketsRoots()) {
      brackets(Level.ROOT, null, groups);
      out.token(" ");
    } else {
      out.token(anonymous ? "[]" : tools.speller().resource(scope, subject));
      properties(Level.SUBJECT, opener, UNWRITTEN, groups);
    }
    out.token(".");
    return out.finish(true);
  }

  /** The block anew, up to the end of the comment on its last line. */
  String revise(Statement old, List<List<Group>> plans) {
    int opener = out.position();
    if (old.subject() instanceof Brackets root) {
      brackets(Level.ROOT, root, plans.get(0));
    } else {
      out.copyToken(old.subject().span().start(), old.subject().span().end());
    }
    List<Group> groups = plans.get(plans.size() - 1);
    if (groups.isEmpty() && !old.properties().entries().isEmpty()) {
      out.gap(" ");
    } else if (groups.isEmpty()) {
      out.copyGap(old.properties().span().start(), old.properties().span().end());
    } else {
      properties(Level.SUBJECT, opener, old.properties(), groups);
    }
    int end = old.block().span().end();
    int lineEnd = TurtleLines.pastComment(text, end);
    out.token(old.block().dotted() ? "." : "");
    out.copyGap(end, lineEnd);
    return out.finish(lineEnd == text.length() || text.charAt(lineEnd) == '\n');
  }

  private List<Group> plan(Node subject, PropertyList old) {
    return tools.planner().plan(new Subject(graphName, subject), List.of(old)).get(0);
  }

  private void brackets(Level level, @Nullable Brackets old, List<Group> groups) {
    if (groups.isEmpty()) {
      boolean wasEmpty = old != null && old.properties().entries().isEmpty();
      out.token(old != null && wasEmpty ? old.span().in(text) : "[]");
    } else {
      int opener = out.position();
      out.token("[");
      if (old != null) {
        out.keepCommentAfter(old.span().start() + 1);
      }
      properties(level, opener, old == null ? UNWRITTEN : old.properties(), groups);
      out.token("]");
    }
    if (old != null) {
      out.keepCommentAfter(old.span().end());
    }
  }

  private void properties(Level level, int opener, PropertyList old, List<Group> groups) {
    List<Entry> entries = old.entries();
    Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
    boolean endsWithSemicolon =
        last == null ? tools.layout().endsWithSemicolon(level) : last.hasSemicolon();
    int width = predicateWidth(old, groups);
    int firstPredicate = 0;
    int passed = 1;
    for (int index = 0; index < groups.size(); index++) {
      Group group = groups.get(index);
      for (; passed < group.place(); passed++) {
        out.dropGap(entries.get(passed - 1).end(), entries.get(passed).start());
      }
      passed = Math.max(passed, group.place() + 1);
      if (index == 0) {
        beforeFirstPredicate(level, opener, old, group.place());
        firstPredicate = out.position();
      } else {
        beforePredicate(level, firstPredicate, entries, group.place());
      }
      Entry entry = group.place() < 0 ? null : entries.get(group.place());
      entry(level, entry, group, width);
      if (index < groups.size() - 1 || endsWithSemicolon) {
        semicolon(level, opener, entries, group);
      } else if (entry != null) {
        out.dropGap(entry.objectsEnd(), entry.end());
      }
    }
    for (; passed < entries.size(); passed++) {
      out.dropGap(entries.get(passed - 1).end(), entries.get(passed).start());
    }
    if (last == null) {
      usual(level, Gap.BEFORE_END, opener);
    } else {
      out.copyGap(last.end(), old.span().end());
    }
  }

  private void beforeFirstPredicate(Level level, int opener, PropertyList old, int place) {
    List<Entry> entries = old.entries();
    if (entries.isEmpty()) {
      usual(level, Gap.BEFORE_FIRST_PREDICATE, opener);
    } else if (place > 0
        && out.hasCommentLine(entries.get(place - 1).end(), entries.get(place).start())) {
      out.dropGap(old.span().start(), entries.get(0).start());
      out.copyGap(entries.get(place - 1).end(), entries.get(place).start());
    } else {
      separate(old.span().start(), entries.get(0).start(), place == 0 || level != Level.SUBJECT);
    }
  }

  private void beforePredicate(Level level, int first, List<Entry> entries, int place) {
    if (place > 0) {
      out.copyGap(entries.get(place - 1).end(), entries.get(place).start());
    } else if (entries.size() > 1) {
      imitate(entries.get(entries.size() - 2).end(), entries.get(entries.size() - 1).start());
    } else {
      usual(level, Gap.BEFORE_PREDICATE, first);
    }
  }

  private void semicolon(Level level, int opener, List<Entry> entries, Group group) {
    boolean several = group.items().size() > 1;
    Entry own = group.place() < 0 ? null : entries.get(group.place());
    if (own != null && own.hasSemicolon()) {
      out.copyGap(own.objectsEnd(), own.end());
      return;
    }
    entries.stream()
        .filter(entry -> entry.hasSemicolon() && (entry.objects().size() > 1) == several)
        .findFirst()
        .ifPresentOrElse(
            model -> imitate(model.objectsEnd(), model.end()),
            () -> usual(level, several ? Gap.SEMICOLON_AFTER_SEVERAL : Gap.SEMICOLON, opener));
  }

  /** How far objects stand from the start of their predicates, if they line up, or else 0. */
  private int predicateWidth(PropertyList old, List<Group> groups) {
    if (old.entries().isEmpty()) {
      return tools.layout().padsPredicates()
          ? 2
              + groups.stream()
                  .mapToInt(g -> tools.speller().predicate(scope, g.predicate()).length())
                  .max()
                  .orElse(0)
          : 0;
    }
    return old.entries().stream()
        .filter(entry -> text.startsWith("  ", entry.predicate().span().end()))
        .mapToInt(
            entry -> TurtleLines.skip(text, entry.predicate().span().end(), " ") - entry.start())
        .findFirst()
        .orElse(0);
  }

  private void entry(Level level, @Nullable Entry old, Group group, int width) {
    int predicate = out.position();
    Gap comma =
        TurtleLines.startsLine(out.chars(), predicate) ? Gap.COMMA : Gap.COMMA_ON_FIRST_LINE;
    if (old != null) {
      TextSpan span = old.predicate().span();
      out.copyToken(span.start(), span.end());
      Item first = group.items().get(0);
      boolean same = first.node().equals(old.objects().get(0).node());
      separate(span.end(), old.objects().get(0).span().start(), same);
    } else {
      out.token(tools.speller().predicate(scope, group.predicate()));
      if (width > 0) {
        int least = tools.layout().padsPredicates() ? 2 : 1;
        out.gap(" ".repeat(Math.max(least, width - (out.position() - predicate))));
      } else {
        usual(
            level,
            group.items().size() > 1 ? Gap.BEFORE_FIRST_OBJECT : Gap.BEFORE_ONLY_OBJECT,
            predicate);
      }
    }
    values(level, comma, group, old == null ? List.of() : old.objects());
  }

  private void values(Level level, Gap between, Group group, List<Value> old) {
    int first = out.position();
    int passed = 1;
    for (int index = 0; index < group.items().size(); index++) {
      Item item = group.items().get(index);
      int place = item.place();
      for (; passed < (index == 0 ? place + 1 : place); passed++) {
        out.dropGap(old.get(passed - 1).span().end(), old.get(passed).span().start());
      }
      passed = Math.max(passed, place + 1);
      if (index > 0 && place > 0) {
        boolean same =
            item.node().equals(old.get(place).node())
                && group.items().get(index - 1).node().equals(old.get(place - 1).node());
        separate(old.get(place - 1).span().end(), old.get(place).span().start(), same);
      } else if (index > 0
          && old.size() > 1
          && old.get(0).span().end() < old.get(1).span().start()) {
        imitate(old.get(0).span().end(), old.get(1).span().start());
      } else if (index > 0) {
        usual(level, between, first);
      }
      value(group.predicate(), place < 0 ? null : old.get(place), item.node());
    }
    for (; passed < old.size(); passed++) {
      out.dropGap(old.get(passed - 1).span().end(), old.get(passed).span().start());
    }
  }

  private void value(Node predicate, @Nullable Value old, Node node) {
    if (node.isBlank() && tools.graph().isNested(node)) {
      Brackets brackets = old instanceof Brackets written ? written : null;
      boolean staysInBrackets = brackets != null && brackets.node().equals(node);
      List<Node> members = staysInBrackets ? List.of() : tools.graph().members(node);
      if (members.isEmpty()) {
        brackets(
            Level.NESTED,
            brackets,
            plan(node, brackets == null ? UNWRITTEN : brackets.properties()));
      } else {
        list(predicate, old instanceof Members written ? written : null, members);
      }
    } else if (old instanceof Term && old.node().equals(node)) {
      out.copyToken(old.span().start(), old.span().end());
    } else {
      out.token(
          tools.speller().object(scope, predicate, node, old == null ? "" : old.span().in(text)));
      if (old != null) {
        out.keepCommentAfter(old.span().end());
      }
    }
  }

  private void list(Node predicate, @Nullable Members old, List<Node> members) {
    int opener = out.position();
    List<Value> values = old == null ? List.of() : old.values();
    Group group = new Group(predicate, -1, tools.planner().align(values, members));
    if (old == null) {
      out.token("(");
      usual(Level.NESTED, Gap.BEFORE_FIRST_MEMBER, opener);
      values(Level.NESTED, Gap.BEFORE_MEMBER, group, values);
      usual(Level.NESTED, Gap.AFTER_MEMBERS, opener);
      out.token(")");
    } else {
      TextSpan span = old.span();
      out.copyToken(span.start(), span.start() + 1);
      out.copyGap(span.start() + 1, values.get(0).span().start());
      values(Level.NESTED, Gap.BEFORE_MEMBER, group, values);
      out.copyGap(values.get(values.size() - 1).span().end(), span.end() - 1);
      out.copyToken(span.end() - 1, span.end());
    }
  }

  /** Copies a gap. Where two tokens touched, other tokens get a space, lest they run together. */
  private void separate(int from, int to, boolean mayTouch) {
    out.copyGap(from, to);
    out.gap(from == to && !mayTouch ? " " : "");
  }

  private void imitate(int from, int to) {
    out.gap(BlockText.bare(text.substring(from, to)));
  }

  private void usual(Level level, Gap gap, int anchor) {
    out.gap(tools.layout().spacing(level, gap, out.chars(), anchor));
  }
}

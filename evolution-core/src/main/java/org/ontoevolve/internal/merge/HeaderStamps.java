package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.OwlTerms;

/**
 * Settles the statements that every save or release changes. Of two dates or versions the later is
 * taken, and who saved the file, and with what, goes with the later date.
 */
record HeaderStamps(BothSides sides, Disputes disputes) {
  private static final Pattern MODIFIED = Pattern.compile("modified|dateModified|lastUpdated?On");
  private static final Pattern HEADED = Pattern.compile("Ontology|ConceptScheme|Dataset");

  /** The kinds of stamp, in the order in which they tell which side saved last. */
  private enum StampKind {
    DATE("date|hasDate|issued|" + MODIFIED.pattern()),
    VERSION("versionIRI|versionInfo|version|hasVersion|priorVersion|hasOBOFormatVersion"),
    SAVER("saved-by|savedBy|auto-generated-by");

    private final Pattern names;

    StampKind(String names) {
      this.names = Pattern.compile(names);
    }
  }

  private record HeaderStamp(StampKind kind, StatementPlace.Slot slot, Node property) {}

  List<MergedStatements.HeaderChoice> settle() {
    List<HeaderStamp> stamps =
        sides.both().stream()
            .flatMap(side -> side.all().stream())
            .filter(edit -> !disputes.has(edit))
            .flatMap(edit -> stamp(edit).stream())
            .distinct()
            .sorted(Comparator.comparing(HeaderStamp::kind).thenComparing(HeaderStamp::toString))
            .toList();
    Map<Node, MergeSide> lastSavers = new HashMap<>();
    List<MergedStatements.HeaderChoice> choices = new ArrayList<>();
    for (HeaderStamp stamp : stamps) {
      Node subject = stamp.slot().subject();
      List<Node> ours = values(sides.ours(), stamp);
      List<Node> theirs = values(sides.theirs(), stamp);
      boolean byBoth = sides.both().stream().noneMatch(side -> side.in(stamp.slot()).isEmpty());
      MergeSide last = stamp.kind() == StampKind.SAVER ? lastSavers.get(subject) : null;
      if (!ours.equals(theirs) && !isLog(stamp, ours, theirs) && (byBoth || last != null)) {
        MergeSide taken = last != null ? last : later(ours, theirs);
        lastSavers.putIfAbsent(subject, taken);
        disputes.give(taken, sides.in(stamp.slot()));
        choices.add(
            taken == MergeSide.OURS
                ? new MergedStatements.HeaderChoice(subject, stamp.property(), taken, ours, theirs)
                : new MergedStatements.HeaderChoice(
                    subject, stamp.property(), taken, theirs, ours));
      }
    }
    return choices;
  }

  /** A time of modification is a stamp on any term, and the others only in a header. */
  private Optional<HeaderStamp> stamp(StatementEdit edit) {
    StatementPlace place = edit.place();
    String name = place.property().getURI().replaceFirst(".*[/#]", "");
    return Arrays.stream(StampKind.values())
        .filter(
            kind ->
                place.kind() != StatementPlace.ValueKind.PARENT
                    && kind.names.matcher(name).matches())
        .filter(kind -> MODIFIED.matcher(name).matches() || isHeader(place.slot().subject()))
        .findFirst()
        .map(kind -> new HeaderStamp(kind, place.slot(), place.property()));
  }

  private boolean isHeader(Node subject) {
    return sides.both().stream()
        .flatMap(
            side ->
                side.fromBase(subject).stream()
                    .flatMap(node -> side.input().triples().objects(node, OwlTerms.TYPE).stream()))
        .anyMatch(type -> type.isURI() && HEADED.matcher(type.getLocalName()).matches());
  }

  /** A file that keeps each old date beside the new one keeps both sides' new ones. */
  private boolean isLog(HeaderStamp stamp, List<Node> ours, List<Node> theirs) {
    return Math.max(ours.size(), theirs.size()) > 1
        && sides.in(stamp.slot()).stream()
            .noneMatch(edit -> edit.deletes() && sides.isShared(edit));
  }

  private static List<Node> values(SideEdits side, HeaderStamp stamp) {
    return side.fromBase(stamp.slot().subject())
        .map(node -> side.input().graph(stamp.slot().graph()).objects(node, stamp.property()))
        .orElse(List.of());
  }

  /** Compares the values that only one side has. Any value is later than none. */
  private static MergeSide later(List<Node> ours, List<Node> theirs) {
    Optional<Node> our = latest(ours, theirs);
    Optional<Node> their = latest(theirs, ours);
    return their.isEmpty() || (our.isPresent() && StampOrder.compare(our.get(), their.get()) > 0)
        ? MergeSide.OURS
        : MergeSide.THEIRS;
  }

  private static Optional<Node> latest(List<Node> values, List<Node> except) {
    return values.stream().filter(value -> !except.contains(value)).max(StampOrder::compare);
  }
}

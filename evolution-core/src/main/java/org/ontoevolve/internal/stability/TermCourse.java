package org.ontoevolve.internal.stability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.diff.TermEvent;
import org.ontoevolve.internal.stability.SchemaDynamics.NamedVersion;
import org.ontoevolve.internal.stability.SchemaDynamics.UndoneChange;
import org.ontoevolve.internal.stability.SchemaVersion.TermPresence;

/** What has happened to one term so far. */
public final class TermCourse {
  /** What one version did to the term. */
  public record VersionEvents(NamedVersion version, Set<TermEvent> events) {
    public boolean counts() {
      return events.stream().anyMatch(TermStability::counts);
    }
  }

  private final Node identity;
  private final List<NamedVersion> versions;
  private final int firstStep;

  /** A bit for each version, which stays small even if every version changes the term. */
  private final Map<TermEvent, BitSet> steps = new EnumMap<>(TermEvent.class);

  private final List<UndoneChange> undone = new ArrayList<>(0);
  private int undoneCount;
  private String kind = "";
  private @Nullable String label;
  private TermPresence presence;
  private @Nullable Passage lastPassage;

  private record Passage(TermPresence from, TermEvent event, NamedVersion version) {}

  /** A term that comes with the last of the versions, a list which goes on growing. */
  TermCourse(Node identity, List<NamedVersion> versions, TermPresence before) {
    this.identity = identity;
    this.versions = versions;
    this.firstStep = versions.size() - 1;
    this.presence = before;
  }

  void describe(String newKind, @Nullable String newLabel) {
    kind = newKind;
    label = newLabel == null ? label : newLabel;
  }

  /** Notes that the latest version has the term in use, obsolete or not at all. */
  void pass(TermPresence next, boolean merged) {
    if (next == presence) {
      return;
    }
    NamedVersion now = versions.get(versions.size() - 1);
    TermEvent event =
        switch (next) {
          case IN_USE -> firstStep == versions.size() - 1 ? TermEvent.NEW : TermEvent.RESTORED;
          case OBSOLETE -> merged ? TermEvent.MERGED : TermEvent.OBSOLETED;
          case ABSENT -> TermEvent.DELETED;
        };
    if (lastPassage != null && lastPassage.from() == next) {
      note(
          new UndoneChange(
              identity, lastPassage.event(), lastPassage.version(), now, List.of(), List.of()));
    }
    lastPassage = new Passage(presence, event, now);
    presence = next;
    note(event);
  }

  void note(TermEvent event) {
    steps.computeIfAbsent(event, unused -> new BitSet()).set(versions.size() - 1);
  }

  void note(UndoneChange change) {
    undoneCount++;
    undone.add(change);
    if (undone.size() > SchemaDynamics.UNDONE_KEPT) {
      undone.remove(0);
    }
  }

  List<UndoneChange> undone() {
    return undone;
  }

  public int undoneCount() {
    return undoneCount;
  }

  public Node identity() {
    return identity;
  }

  /** One of class, property and concept. */
  public String kind() {
    return kind;
  }

  /** The last that it had. */
  public @Nullable String label() {
    return label;
  }

  /** The versions that did anything to it, oldest first. */
  public List<VersionEvents> events() {
    Map<Integer, Set<TermEvent>> byStep = new TreeMap<>();
    steps.forEach(
        (event, bits) ->
            bits.stream()
                .forEach(
                    step ->
                        byStep
                            .computeIfAbsent(step, unused -> EnumSet.noneOf(TermEvent.class))
                            .add(event)));
    return byStep.entrySet().stream()
        .map(entry -> new VersionEvents(versions.get(entry.getKey()), entry.getValue()))
        .toList();
  }

  /** How many versions changed it in a way that counts. */
  public int changes() {
    BitSet all = new BitSet();
    steps.keySet().stream().filter(TermStability::counts).map(steps::get).forEach(all::or);
    return all.cardinality();
  }

  /** The latest version that did one of some things to it. */
  public Optional<NamedVersion> latest(TermEvent... events) {
    return Stream.of(events)
        .filter(steps::containsKey)
        .map(event -> steps.getOrDefault(event, new BitSet()).length() - 1)
        .max(Integer::compare)
        .map(versions::get);
  }

  public TermStability stability() {
    return switch (presence) {
      case ABSENT -> TermStability.DELETED;
      case OBSOLETE -> TermStability.OBSOLETE;
      case IN_USE -> TermStability.of(changes(), versions.size() - 1 - firstStep);
    };
  }
}

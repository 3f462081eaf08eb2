package org.ontoevolve.internal.strategy;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.PlaceholderFactory;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.ordering.DeltaCost;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Prefixes;

/**
 * What it costs for a fact to differ from the start. An evolution starts from the whole knowledge
 * base, and a repair from the written facts and their declarations.
 */
public final class CostModel {
  /** The level of what is no edit: an implied fact in a repair, a placeholder's declaration. */
  public static final int FREE = 0;

  /** The level of leaving an old violation, which counts before any edit. */
  private static final int LEAVING = Ordering.MAX_LEVEL + 1;

  private static final int TIE_BREAK_WEIGHTS = 4096;

  private final ChangeRequest request;
  private final Kb kb;
  private final FactTable table;
  private final Ordering ordering;
  private final boolean repair;
  private final FactSet declaredByUse = new FactSet();
  private final Long2IntMap termLevels = new Long2IntOpenHashMap();
  private final IdentityHashMap<Ded, Map<IntList, Integer>> leavings = new IdentityHashMap<>();
  private final Int2ObjectMap<DedInstance> leftBy = new Int2ObjectOpenHashMap<>();
  private int impliedCount;

  CostModel(ChangeRequest request, Ordering ordering, boolean repair) {
    this.request = request;
    this.kb = request.kb();
    this.table = request.table();
    this.ordering = ordering;
    this.repair = repair;
    for (Ordering.TermLevel own : ordering.termLevels()) {
      int term = request.lexicon().terms().find(own.term(Prefixes.of(kb.quads())));
      termLevels.put(key(own.relation(), own.addition(), term), own.level());
    }
    if (repair) {
      impliedCount = kb.table().size() - kb.writtenCount();
      for (int fact = 0; fact < kb.writtenCount(); fact++) {
        noteDeclarations(fact);
      }
    }
  }

  private void noteDeclarations(int fact) {
    FactRelation relation = table.relation(fact);
    for (int position = 0; position < relation.arity(); position++) {
      int declaration =
          kb.table()
              .find(relation.kind(position).declaration(), table.argument(fact, position), 0, 0);
      if (declaration >= kb.writtenCount() && declaredByUse.add(declaration)) {
        impliedCount--;
      }
    }
  }

  public Ordering ordering() {
    return ordering;
  }

  /** Whether the fact holds at the start. */
  public boolean isOriginal(int fact) {
    return repair ? kb.isWritten(fact) || declaredByUse.contains(fact) : kb.contains(fact);
  }

  /** The level of adding the fact, or of deleting it if it is original. */
  public int level(int fact) {
    if (isLeaving(fact)) {
      return LEAVING;
    }
    FactRelation relation = table.relation(fact);
    if (isOriginal(fact)) {
      return level(fact, relation, false);
    }
    boolean free =
        kb.contains(fact)
            || (relation.isDeclaration() && PlaceholderFactory.isPlaceholder(argument(fact, 0)));
    return free ? FREE : level(fact, relation, true);
  }

  private int level(int fact, FactRelation relation, boolean addition) {
    int usual = ordering.level(relation, addition);
    if (termLevels.isEmpty()) {
      return usual;
    }
    int term = table.argument(fact, Ordering.keyPosition(relation));
    return termLevels.getOrDefault(key(relation, addition, term), usual);
  }

  /** The mildest level at which any fact of a relation can be added. */
  public int mildestAddition(FactRelation relation) {
    return ordering.termLevels().stream()
        .filter(own -> own.addition() && own.relation() == relation)
        .mapToInt(Ordering.TermLevel::level)
        .reduce(ordering.level(relation, true), Math::min);
  }

  /**
   * The choice to leave a violation, numbered like a fact so that a search can flip it. No
   * constraint sees it. It reads like a fact of the violation, which gives it a fixed tie-break.
   */
  int leaving(DedInstance violation) {
    return leavings
        .computeIfAbsent(violation.ded(), unused -> new HashMap<>())
        .computeIfAbsent(IntList.of(violation.body()), body -> numberLeaving(violation, body));
  }

  private int numberLeaving(DedInstance violation, IntList body) {
    FactRelation relation = body.isEmpty() ? FactRelation.CLASS : table.relation(body.getInt(0));
    int[] terms = new int[3];
    Arrays.setAll(terms, at -> body.isEmpty() ? 0 : table.argument(body.getInt(0), at));
    int number = table.reserve(relation, terms[0], terms[1], terms[2]);
    leftBy.put(number, violation);
    return number;
  }

  /** Whether a number stands for leaving a violation, and not for a fact. */
  public boolean isLeaving(int fact) {
    return !leftBy.isEmpty() && leftBy.containsKey(fact);
  }

  /** The violation that a number leaves, if it stands for leaving one. */
  public @Nullable DedInstance leftBy(int fact) {
    return leftBy.get(fact);
  }

  private static long key(FactRelation relation, boolean addition, int term) {
    return ((long) term << 32) + Ordering.index(relation, addition);
  }

  /** The sum of the depths of the fact's arguments, where depths count. */
  public int depth(int fact) {
    FactRelation relation = table.relation(fact);
    int sum = 0;
    for (int position = 0; !repair && position < relation.arity(); position++) {
      sum += kb.depth(relation.kind(position), table.argument(fact, position));
    }
    return sum;
  }

  /** How many of the file's triples go if the fact is deleted. */
  public int writtenTriples(int fact) {
    return kb.rows(fact).size();
  }

  /** A number that breaks ties. It depends on the fact's terms alone, not on their numbers. */
  public int tieBreak(int fact) {
    FactRelation relation = table.relation(fact);
    long hash = relation.keyword().hashCode();
    for (int position = 0; position < relation.arity(); position++) {
      Node term = argument(fact, position);
      hash =
          (hash + (term.isURI() ? term.getURI() : NTriples.term(term)).hashCode())
              * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return 1 + Math.floorMod(hash, TIE_BREAK_WEIGHTS);
  }

  /**
   * If deleting this fact can leave an orphan: the written links from its term to its parents.
   * Otherwise nothing.
   */
  public IntList parentLinks(int fact) {
    if (!canOrphan(fact)) {
      return IntList.of();
    }
    IntList links =
        new IntArrayList(kb.table().ownFacts(table.relation(fact), 0, table.argument(fact, 0)));
    links.removeIf(link -> !kb.isWritten(link));
    return links;
  }

  /** Whether the fact is a written link to a parent, in a repair. */
  public boolean canOrphan(int fact) {
    return repair && kb.isWritten(fact) && table.relation(fact).isHierarchy();
  }

  /** The edits among the facts in which a result differs from the knowledge base. */
  public IntList edits(IntList flips) {
    IntList edits = new IntArrayList(flips);
    edits.removeIf(fact -> level(fact) == FREE);
    return edits;
  }

  /** Whether one result ranks before another. Each is given by the facts that it flips. */
  public boolean isCheaper(IntList flips, IntList others) {
    return cost(flips).compareTo(cost(others), ordering.depthsByLevel()) < 0;
  }

  /** The cost of the result in which these facts differ from the knowledge base. */
  public DeltaCost cost(IntList flips) {
    NavigableMap<Integer, Integer> counts = new TreeMap<>();
    NavigableMap<Integer, Long> depths = new TreeMap<>();
    Set<IntList> orphans = new HashSet<>();
    FactOverlay result = request.world(flips);
    int implied = impliedCount;
    int writtenDeleted = 0;
    for (int fact : flips.toIntArray()) {
      int level = level(fact);
      if (level == FREE) {
        implied += result.holds(fact) ? 1 : -1;
        continue;
      }
      counts.merge(level, 1, Integer::sum);
      if (!repair) {
        depths.merge(level, (long) depth(fact), Long::sum);
      }
      writtenDeleted += writtenTriples(fact);
      if (canOrphan(fact) && parentLinks(fact).intStream().noneMatch(result::holds)) {
        orphans.add(parentLinks(fact));
      }
    }
    return new DeltaCost(counts, depths, orphans.size(), implied, writtenDeleted);
  }

  private Node argument(int fact, int position) {
    return request.lexicon().node(table.argument(fact, position));
  }
}

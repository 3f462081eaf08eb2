package org.ontoevolve.internal.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.idrange.IdLedger;
import org.ontoevolve.internal.idrange.IdSpace;
import org.ontoevolve.internal.idrange.MintingPolicy;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.BranchSummary;
import org.ontoevolve.internal.store.StoredKb;
import org.ontoevolve.internal.time.Deadline;

/**
 * Keeps a version that is being worked out from minting what any branch has, had or is minting.
 *
 * <p>One record for each id space sums up the numbers in all patches, and holds the reservations.
 * It changes only by compare-and-set. A reservation binds other branches while the head that it was
 * made on stands; after that, the next patch tells what came of it. It does not bind its own
 * branch, since only one of the versions that follow a head can be committed.
 *
 * <p>First versions are never read: what they mention is in the minter's head, or in a patch.
 *
 * @param head the version of the branch on which the identifiers are minted
 */
record IdReservations(VersionTimeline timeline, KbSnapshot head, Deadline deadline)
    implements IdLedger {
  private static final String LEDGER = "id-ledger";
  private static final String RETIRED = "ids-of-deleted-branch";
  private static final Gson GSON = new Gson();

  /** How long a reservation outlasts its search, for a preview to be read. */
  private static final Duration HELD = Duration.ofHours(1);

  private static final Duration LONGEST_SEARCH = Duration.ofDays(7);

  /** It lapses at {@code until}, in seconds since 1970. */
  private record Reservation(long branch, long base, Set<Long> numbers, long until) {}

  /** The numbers that each branch's patches mention, up to the version in {@code scanned}. */
  private record Ledger(Set<Long> used, Map<Long, Long> scanned, List<Reservation> reservations) {}

  /** A policy that mints from the knowledge base's ranges, and reserves here. */
  MintingPolicy govern(MintingPolicy asked) {
    return asked.inStore(head.setup().idRanges(), this);
  }

  @Override
  public List<Long> reserve(IdSpace space, Function<LongPredicate, List<Long>> pick) {
    while (true) {
      deadline.check();
      Optional<List<Long>> numbers = timeline.read(kb -> attempt(kb, space, pick));
      if (numbers.isPresent()) {
        return numbers.get();
      }
    }
  }

  private Optional<List<Long>> attempt(
      StoredKb kb, IdSpace space, Function<LongPredicate, List<Long>> pick) {
    String key = StoredFiles.hash(space.prefix().getBytes(UTF_8));
    Optional<String> before = kb.records().text(LEDGER, key);
    Ledger ledger =
        before
            .map(json -> GSON.fromJson(json, Ledger.class))
            .orElseGet(() -> new Ledger(new TreeSet<>(), new HashMap<>(), new ArrayList<>()));
    catchUp(ledger, kb, space);
    Set<Long> reserved =
        ledger.reservations().stream()
            .filter(other -> other.branch() != kb.branchId())
            .flatMap(other -> other.numbers().stream())
            .collect(Collectors.toSet());
    List<Long> numbers =
        pick.apply(number -> ledger.used().contains(number) || reserved.contains(number));
    Duration search = Collections.min(List.of(deadline.remaining(), LONGEST_SEARCH));
    Reservation own =
        new Reservation(
            kb.branchId(),
            head.version(),
            Set.copyOf(numbers),
            Instant.now().plus(search).plus(HELD).getEpochSecond());
    ledger.reservations().removeIf(other -> replaces(own, other));
    ledger.reservations().add(own);
    return kb.records().compareAndSet(LEDGER, key, before.orElse(null), GSON.toJson(ledger))
        ? Optional.of(numbers)
        : Optional.empty();
  }

  private static boolean replaces(Reservation own, Reservation other) {
    return own.branch() == other.branch()
        && own.base() == other.base()
        && own.until() >= other.until()
        && own.numbers().containsAll(other.numbers());
  }

  /** Reads the new patches and the deleted branches, and drops the reservations that have ended. */
  private void catchUp(Ledger ledger, StoredKb kb, IdSpace space) {
    Map<Long, Long> heads = new HashMap<>();
    for (BranchSummary branch : kb.branches()) {
      long from = ledger.scanned().getOrDefault(branch.id(), Math.max(1, branch.fromVersion()));
      try {
        if (from < branch.head()) {
          StoredKb history =
              kb.branch(branch.name()).filter(it -> it.branchId() == branch.id()).orElseThrow();
          ledger.used().addAll(space.numbersIn(changes(history, from, branch.head())));
        }
        heads.put(branch.id(), branch.head());
      } catch (NoSuchElementException deletedMeanwhile) {
        // Then its terms are among the retired ones, which are read next.
      }
    }
    ledger.scanned().clear();
    ledger.scanned().putAll(heads);
    kb.records().list(RETIRED, "").stream()
        .flatMap(retired -> retired.text().lines())
        .map(NodeFactory::createURI)
        .filter(space::contains)
        .forEach(term -> ledger.used().add(space.number(term)));
    long now = Instant.now().getEpochSecond();
    ledger
        .reservations()
        .removeIf(it -> it.until() < now || !Objects.equals(heads.get(it.branch()), it.base()));
  }

  /** The triples that the versions after one, and up to another, add or delete. */
  private static Stream<Triple> changes(StoredKb branch, long from, long to) {
    return LongStream.rangeClosed(from + 1, to)
        .mapToObj(branch::patch)
        .flatMap((Patch patch) -> Stream.concat(patch.deleted().stream(), patch.added().stream()))
        .map(Quad::asTriple);
  }

  /**
   * Reserves anew what a preview has minted.
   *
   * @throws RefusedRequest if another branch has taken one of its identifiers
   */
  void confirm(JsonObject report) {
    JsonObject minted =
        Objects.requireNonNullElseGet(report.getAsJsonObject("minted"), JsonObject::new);
    Map<IdSpace, List<Node>> numbered =
        minted.asMap().values().stream()
            .map(iri -> NodeFactory.createURI(iri.getAsString()))
            .filter(term -> IdSpace.of(term).isPresent())
            .collect(Collectors.groupingBy(term -> IdSpace.of(term).orElseThrow()));
    numbered.forEach(
        (space, terms) ->
            reserve(
                space,
                taken -> {
                  for (Node term : terms) {
                    if (taken.test(space.number(term))) {
                      throw RefusedRequest.at(
                          head,
                          RefusedRequest.Reason.STALE,
                          "another branch has taken <"
                              + term.getURI()
                              + "> since the preview was made; make another",
                          new JsonObject());
                    }
                  }
                  return terms.stream().map(space::number).toList();
                }));
  }

  /** Deletes a branch whose lock the caller holds, but remembers the numbered terms that it had. */
  static boolean deleteBranch(StoredKb branch) {
    for (BranchSummary own : branch.branches()) {
      if (own.id() == branch.branchId() && own.head() > own.fromVersion()) {
        String terms =
            changes(branch, own.fromVersion(), own.head())
                .flatMap(
                    triple ->
                        Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
                .filter(term -> IdSpace.of(term).isPresent())
                .map(Node::getURI)
                .distinct()
                .collect(Collectors.joining("\n"));
        branch.records().put(RETIRED, Long.toString(own.id()), terms);
      }
    }
    return branch.deleteBranch(branch.branchName());
  }
}

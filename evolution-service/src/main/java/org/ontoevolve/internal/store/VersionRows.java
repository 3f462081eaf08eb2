package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** The versions of one branch, those that it shares included. Each must be there and be sound. */
final class VersionRows {
  /** A version's graph, and the work that it took to get there from a snapshot. */
  record LoadedGraph(Document document, long replay) {}

  /** How many rows one query fetches. A driver holds them all in memory. */
  private static final int HEADERS = 2048;

  private static final int PATCHES = 512;
  private static final int WHOLE_ROWS = 32;

  private final KbSql sql;
  private final BranchSummary branch;

  private VersionRows(KbSql sql, BranchSummary branch) {
    this.sql = sql;
    this.branch = branch;
  }

  static VersionRows of(KbSql sql, BranchSummary branch) {
    return new VersionRows(sql, branch);
  }

  static void insert(
      KbSql sql, long branch, VersionHeader header, VersionRecord version, byte[] patch) {
    long number = header.version().number();
    RequestText request = version.request();
    String report = version.report();
    sql.update(
        "INSERT INTO kb_version (kb, branch, number, header, patch, setup, request, report) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        branch,
        number,
        sql.seal(json(header), "header", branch, number),
        sql.seal(patch, "patch", branch, number),
        sql.seal(json(version.setup()), "setup", branch, number),
        sql.seal(json(request), "request", branch, number),
        // The mark tells an empty report from none.
        sql.seal(ExactText.bytes(report == null ? "" : "=" + report), "report", branch, number));
  }

  KbSql sql() {
    return sql;
  }

  BranchSummary branch() {
    return branch;
  }

  long head() {
    return branch.head();
  }

  VersionHeader header(long number) {
    return headers(number, number).get(0);
  }

  List<VersionHeader> headers(long from, long to) {
    List<VersionHeader> headers = new ArrayList<>();
    scan(
        from,
        to,
        HEADERS,
        List.of("header"),
        row -> headers.add(value(row.get(0), VersionHeader.class).orElseThrow()));
    return headers;
  }

  KbSetup setup(long number) {
    return value(column(header(number).setup(), "setup"), KbSetup.class).orElseThrow();
  }

  Optional<RequestText> request(long number) {
    return value(column(number, "request"), RequestText.class);
  }

  Optional<String> report(long number) {
    return report(column(number, "report"));
  }

  private static Optional<String> report(byte[] marked) {
    return marked.length == 0 ? Optional.empty() : Optional.of(ExactText.text(marked).substring(1));
  }

  /** The patch from one version to another, which may be an earlier one. */
  Patch difference(long from, long to) {
    NetPatch net = new NetPatch();
    replay(Math.min(from, to), Math.max(from, to), net);
    return from <= to ? net.patch() : net.inverse();
  }

  private long replay(long from, long to, NetPatch net) {
    AtomicLong work = new AtomicLong();
    scan(
        from + 1,
        to,
        PATCHES,
        List.of("patch"),
        row -> {
          Patch patch = PatchCodec.decode(row.get(0));
          work.addAndGet(VersionHeader.ROW_WORK + patch.deleted().size() + patch.added().size());
          net.append(patch);
        });
    return work.get();
  }

  /** Loads the nearest snapshot before a version, applies the patches, and checks the digest. */
  LoadedGraph graph(long number) {
    SnapshotRows snapshots = new SnapshotRows(sql);
    BranchSummary owner = new BranchRows(sql).owner(branch, number);
    long start = snapshots.latest(owner.id(), number);
    while (start == 0 && owner.id() != BranchSummary.MAIN_ID) {
      long shared = owner.fromVersion();
      owner = new BranchRows(sql).owner(owner, shared);
      start = snapshots.latest(owner.id(), shared);
    }
    if (start < 1 || start > number) {
      throw new RowMismatch("the snapshot of version 1 is missing");
    }
    NetPatch net = new NetPatch();
    long work = replay(start, number, net);
    Document document =
        SnapshotCodec.decode(
            snapshots.read(owner.id(), start), net.patch(), setup(number).prefixes());
    if (!GraphDigest.of(document).equals(header(number).digest())) {
      throw new RowMismatch(name(number) + " fails its digest");
    }
    return new LoadedGraph(document, work);
  }

  /** The versions that the branch does not share with the one it came from, whole. */
  void forEachOwn(BiConsumer<VersionHeader, VersionRecord> action) {
    scan(
        branch.fromVersion() + 1,
        head(),
        WHOLE_ROWS,
        List.of("header", "patch", "request", "report", "setup"),
        row -> {
          VersionHeader header = value(row.get(0), VersionHeader.class).orElseThrow();
          action.accept(
              header,
              new VersionRecord(
                  header.version(),
                  header.version().number() == 1 ? null : PatchCodec.decode(row.get(1)),
                  value(row.get(2), RequestText.class).orElse(null),
                  report(row.get(3)).orElse(null),
                  value(row.get(4), KbSetup.class).orElse(null),
                  header.merged()));
        });
  }

  String name(long number) {
    return "version "
        + number
        + (branch.id() == BranchSummary.MAIN_ID ? "" : " of the branch " + branch.name());
  }

  private byte[] column(long number, String column) {
    List<byte[]> found = new ArrayList<>();
    scan(number, number, 1, List.of(column), found::addAll);
    return found.get(0);
  }

  /** Gives these columns of each version in a range, in order, checked and without their seals. */
  private void scan(
      long from, long to, int page, List<String> columns, Consumer<List<byte[]>> action) {
    String query =
        "SELECT number, "
            + String.join(", ", columns)
            + " FROM kb_version WHERE kb = ? AND branch = ? AND number BETWEEN ? AND ? ORDER BY number";
    for (long first = from; first <= to; ) {
      BranchSummary owner = new BranchRows(sql).owner(branch, first);
      long last = Math.min(Math.min(to, owner.head()), first + page - 1);
      long start = first;
      List<List<byte[]>> rows =
          sql.query(
              query,
              (row, index) -> open(row, columns, owner.id(), start + index),
              owner.id(),
              first,
              last);
      if (last < first || rows.size() != last - first + 1) {
        throw new RowMismatch(name(first + rows.size()) + " is missing");
      }
      rows.forEach(action);
      first = last + 1;
    }
  }

  private List<byte[]> open(ResultSet row, List<String> columns, long owner, long number)
      throws SQLException {
    if (row.getLong(1) != number) {
      throw new RowMismatch(name(number) + " is missing");
    }
    List<byte[]> values = new ArrayList<>();
    for (String column : columns) {
      values.add(
          sql.open(
              row.getBytes(values.size() + 2),
              () -> "the " + column + " of " + name(number),
              column,
              owner,
              number));
    }
    return values;
  }

  private static byte[] json(@Nullable Object value) {
    return value == null ? new byte[0] : StoreJson.write(value).getBytes(UTF_8);
  }

  private static <T> Optional<T> value(byte[] json, Class<T> type) {
    return json.length == 0
        ? Optional.empty()
        : Optional.of(StoreJson.read(new String(json, UTF_8), type));
  }
}

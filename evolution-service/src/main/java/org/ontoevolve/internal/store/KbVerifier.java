package org.ontoevolve.internal.store;

import org.ontoevolve.internal.rdf.Patch;

/** Reads every row of a knowledge base, and works out each version's digest again. */
final class KbVerifier {
  private final KbSql sql;
  private final VersionRows rows;
  private final PatchedGraph graph;
  private VersionHeader last;

  private KbVerifier(KbSql sql, BranchSummary branch) {
    this.sql = sql;
    rows = VersionRows.of(sql, branch);
    long start = Math.max(1, branch.fromVersion());
    graph = new PatchedGraph(rows.graph(start).document());
    last = rows.header(start);
  }

  /** Returns the number of versions on all branches. */
  static long verify(KbSql sql) {
    long versions = 0;
    for (BranchSummary branch : new BranchRows(sql).all()) {
      if (branch.head() > branch.fromVersion()) {
        KbVerifier verifier = new KbVerifier(sql, branch);
        verifier.rows.forEachOwn(verifier::check);
      }
      versions += branch.head() - branch.fromVersion();
    }
    if (versions
        != sql.connection().number("SELECT COUNT(*) FROM kb_version WHERE kb = ?", sql.kb().id())) {
      throw new RowMismatch("it has versions that no head leads to");
    }
    if (!new BranchAncestry(sql).isWhole()) {
      throw new RowMismatch("a version that others descend from is missing");
    }
    new RecordRows(sql).forEach(record -> {});
    return versions;
  }

  private void check(VersionHeader header, VersionRecord version) {
    Patch patch = version.patch();
    long number = header.version().number();
    if (patch == null) {
      return;
    }
    if (header.parent() != last.branch()
        || !graph.applyExactly(patch)
        || !GraphDigest.after(last.digest(), PatchCodec.encode(patch)).equals(header.digest())) {
      throw new RowMismatch(rows.name(number) + " fails its digest");
    }
    if (new SnapshotRows(sql).latest(header.branch(), number) == number) {
      rows.graph(number);
    }
    last = header;
  }
}

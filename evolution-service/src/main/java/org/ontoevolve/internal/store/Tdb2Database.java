package org.ontoevolve.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.jena.atlas.lib.tuple.TupleMap;
import org.apache.jena.dboe.base.block.BlockMgr;
import org.apache.jena.dboe.base.file.BinaryDataFileWriteBuffered;
import org.apache.jena.dboe.base.file.BufferChannel;
import org.apache.jena.dboe.base.file.BufferChannelFile;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.base.record.RecordFactory;
import org.apache.jena.dboe.trans.bplustree.BPlusTree;
import org.apache.jena.dboe.trans.bplustree.BPlusTreeFactory;
import org.apache.jena.dboe.trans.bplustree.BPlusTreeParams;
import org.apache.jena.dboe.trans.data.TransBinaryDataFile;
import org.apache.jena.dboe.transaction.txn.ComponentId;
import org.apache.jena.dboe.transaction.txn.Transaction;
import org.apache.jena.dboe.transaction.txn.TransactionCoordinator;
import org.apache.jena.dboe.transaction.txn.journal.Journal;
import org.apache.jena.query.TxnType;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.nodetable.NodeTableTRDF;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTableConcrete;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;
import org.apache.jena.tdb2.sys.SystemTDB;

/**
 * A TDB2 database with one index a table and no mapped files. It is put together from TDB2's parts,
 * because TDB2's builder demands more indexes and ignores the file mode.
 */
final class Tdb2Database implements AutoCloseable {
  static {
    JenaSystem.init();
  }

  static final int BLOCK = 8192;
  static final List<String> TREES = List.of("nodes", "SPO", "GSPO");
  static final String NODE_FILE = "nodes-data";

  /** What a transaction does. */
  interface Work<T> {
    T run(Tdb2Database database) throws IOException;
  }

  private final Path folder;
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final List<BPlusTree> trees = new ArrayList<>();
  private final TransactionCoordinator coordinator;
  private final NodeTupleTable triples;
  private final NodeTupleTable quads;

  /** Opens the database in a folder, after a crash too. An empty folder gives an empty one. */
  Tdb2Database(Path folder) throws IOException {
    this.folder = folder;
    JournalRecovery.run(folder);
    try {
      Journal journal = Journal.create(Location.create(folder));
      closers.push(journal::close);
      coordinator = new TransactionCoordinator(journal);
      NodeTable nodes = nodeTable();
      triples = table("SPO", nodes);
      quads = table("GSPO", nodes);
      coordinator.start();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** The name that a part has in the journal. */
  static ComponentId id(String part) {
    return ComponentId.alloc(part, null, part.equals(NODE_FILE) ? 1 : 2 + TREES.indexOf(part));
  }

  NodeTupleTable triples() {
    return triples;
  }

  NodeTupleTable quads() {
    return quads;
  }

  /** Runs the work on the last committed state, beside any writer. */
  <T> T read(Work<T> work) throws IOException {
    Transaction transaction = coordinator.begin(TxnType.READ);
    try {
      return work.run(this);
    } finally {
      transaction.end();
    }
  }

  /**
   * Runs the work and commits it. After a failure the database must be closed and opened again,
   * which treats every failure as a crash.
   */
  <T> T write(Work<T> work) throws IOException {
    Transaction transaction = coordinator.begin(TxnType.WRITE);
    T result = work.run(this);
    transaction.commit();
    transaction.end();
    return result;
  }

  /** Copies the live records to an empty folder. Nobody may write meanwhile. */
  void copyTo(Path target) throws IOException {
    for (String file : List.of(NODE_FILE + ".obj", NODE_FILE + ".bdf")) {
      Files.copy(folder.resolve(file), target.resolve(file));
    }
    try (Tdb2Database copy = new Tdb2Database(target)) {
      read(source -> copy.write(source::copyTrees));
    }
  }

  private Tdb2Database copyTrees(Tdb2Database copy) {
    for (int tree = 0; tree < trees.size(); tree++) {
      trees.get(tree).iterator().forEachRemaining(copy.trees.get(tree)::insert);
    }
    return copy;
  }

  @Override
  public void close() {
    while (!closers.isEmpty()) {
      try {
        closers.pop().run();
      } catch (RuntimeException e) {
        DurableFiles.warn(new StoreException("cannot close a file in " + folder, e));
      }
    }
  }

  private NodeTable nodeTable() {
    BPlusTree index =
        tree("nodes", new RecordFactory(SystemTDB.LenNodeHash, SystemTDB.SizeOfNodeId));
    NodeFile data = new NodeFile(file(NODE_FILE + ".obj"));
    closers.push(data::close);
    TransBinaryDataFile file =
        new TransBinaryDataFile(
            new BinaryDataFileWriteBuffered(data), id(NODE_FILE), state(NODE_FILE + ".bdf"));
    coordinator.add(file);
    return new NodeTableTRDF(index, file);
  }

  private NodeTupleTable table(String order, NodeTable nodes) {
    RecordFactory records = new RecordFactory(SystemTDB.SizeOfNodeId * order.length(), 0);
    TupleIndex index =
        new TupleIndexRecord(
            order.length(), TupleMap.create(order, order), order, records, tree(order, records));
    return new NodeTupleTableConcrete(order.length(), new TupleIndex[] {index}, nodes);
  }

  private BPlusTree tree(String name, RecordFactory records) {
    BPlusTreeParams params =
        new BPlusTreeParams(BPlusTreeParams.calcOrder(BLOCK, records.recordLength()), records);
    BPlusTree tree =
        BPlusTreeFactory.create(
            id(name), params, state(name + ".bpt"), blocks(name + ".idn"), blocks(name + ".dat"));
    coordinator.add(tree);
    trees.add(tree);
    return tree;
  }

  private BufferChannel state(String name) {
    BufferChannel channel = BufferChannelFile.create(file(name));
    closers.push(channel::close);
    return channel;
  }

  private BlockMgr blocks(String name) {
    BlockMgr file = new PendingBlocks(file(name));
    closers.push(file::close);
    return file;
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }
}

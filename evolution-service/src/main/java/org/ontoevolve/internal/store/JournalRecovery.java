package org.ontoevolve.internal.store;

import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.transaction.txn.ComponentId;
import org.apache.jena.dboe.transaction.txn.TransactionException;
import org.apache.jena.dboe.transaction.txn.journal.Journal;
import org.apache.jena.dboe.transaction.txn.journal.JournalEntry;
import org.apache.jena.dboe.transaction.txn.journal.JournalEntryType;

/**
 * Brings a database's files to their last commit before TDB2 sees them.
 *
 * <p>A transaction only appends to the data files. To commit, TDB2 syncs them, writes each part's
 * new root and length to the journal, ends that with a commit mark and syncs it, copies the states
 * to the parts' state files, and empties the journal. So a journal with the mark is copied again,
 * and any other belongs to a commit that nobody was told of. TDB2 itself refuses a torn journal or
 * block, and cuts the data files to their old lengths before it reads the journal.
 */
final class JournalRecovery {
  static final String JOURNAL = "journal.jrnl";

  private JournalRecovery() {}

  static void run(Path folder) throws IOException {
    Path journal = folder.resolve(JOURNAL);
    if (!Files.exists(journal)) {
      return;
    }
    if (Files.size(journal) > 0) {
      Map<ComponentId, Path> stateFiles = new HashMap<>();
      Tdb2Database.TREES.forEach(
          tree -> stateFiles.put(Tdb2Database.id(tree), folder.resolve(tree + ".bpt")));
      stateFiles.put(
          Tdb2Database.id(Tdb2Database.NODE_FILE), folder.resolve(Tdb2Database.NODE_FILE + ".bdf"));
      for (JournalEntry entry : committed(folder)) {
        Path file =
            Objects.requireNonNull(
                stateFiles.get(entry.getComponentId()), "the journal is another database's");
        Files.write(file, entry.getByteBuffer().array(), WRITE, SYNC);
      }
      cut(journal, 0);
    }
    for (String tree : Tdb2Database.TREES) {
      ByteBuffer state = state(folder.resolve(tree + ".bpt"), 3);
      cut(folder.resolve(tree + ".idn"), state.getLong(Long.BYTES) * Tdb2Database.BLOCK);
      cut(folder.resolve(tree + ".dat"), state.getLong(2 * Long.BYTES) * Tdb2Database.BLOCK);
    }
    cut(
        folder.resolve(Tdb2Database.NODE_FILE + ".obj"),
        state(folder.resolve(Tdb2Database.NODE_FILE + ".bdf"), 1).getLong(0));
  }

  /** The states in the journal if it reaches its commit mark, and otherwise none. */
  private static List<JournalEntry> committed(Path folder) {
    Journal journal = Journal.create(Location.create(folder));
    try {
      List<JournalEntry> states = new ArrayList<>();
      for (Iterator<JournalEntry> entries = journal.entries(); entries.hasNext(); ) {
        JournalEntry entry = entries.next();
        if (entry.getType() == JournalEntryType.COMMIT) {
          return states;
        }
        states.add(entry);
      }
      return List.of();
    } catch (TransactionException torn) {
      return List.of();
    } finally {
      journal.close();
    }
  }

  private static ByteBuffer state(Path file, int numbers) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    if (bytes.length < numbers * Long.BYTES) {
      throw damaged(file);
    }
    return ByteBuffer.wrap(bytes);
  }

  private static void cut(Path file, long length) throws IOException {
    if (Files.size(file) < length) {
      throw damaged(file);
    }
    if (Files.size(file) > length) {
      try (FileChannel channel = FileChannel.open(file, WRITE)) {
        channel.truncate(length).force(true);
      }
    }
  }

  private static IOException damaged(Path file) {
    return new IOException(file + " is shorter than what was committed to it; restore a backup");
  }
}

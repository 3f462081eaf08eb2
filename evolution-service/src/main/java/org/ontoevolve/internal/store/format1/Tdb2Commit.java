package org.ontoevolve.internal.store.format1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Adler32;

/**
 * The last commit of a database of format 1: for each of its parts, where the root is and how much
 * of the files counts.
 *
 * <p>A transaction only appended to the data files. To commit, TDB2 synced them, wrote each part's
 * new state to the journal, ended that with a commit mark, copied the states to the parts' state
 * files, and emptied the journal. So a journal with the mark counts in place of those files, and
 * one without belongs to a commit that nobody was told of. This is worked out in memory.
 */
final class Tdb2Commit {
  static final String TERM_STATE = "nodes-data.bdf";

  /** The state files, in the order of the numbers that the journal has for them. */
  private static final List<String> STATES =
      List.of(TERM_STATE, "nodes.bpt", "SPO.bpt", "GSPO.bpt");

  /** An entry starts with its length, its checksum, its type and the number of its part. */
  private static final int HEADER = 4 * Integer.BYTES;

  private static final int LONGEST_STATE = 3 * Long.BYTES;
  private static final int COMMIT_MARK = 3;

  private final Path folder;
  private final Map<String, ByteBuffer> journal;

  Tdb2Commit(Path folder) throws IOException {
    this.folder = folder;
    journal = committed(ByteBuffer.wrap(start(folder.resolve("journal.jrnl"))));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** One of the numbers of a state. Each only ever grew, but for a tree's root. */
  long state(String name, int index) throws IOException {
    ByteBuffer written = ByteBuffer.wrap(start(file(name)));
    ByteBuffer state = journal.getOrDefault(name, written);
    int end = (index + 1) * Long.BYTES;
    require(state.limit() >= end, name + " is cut short");
    long value = state.getLong(index * Long.BYTES);
    boolean isRoot = index == 0 && !name.equals(TERM_STATE);
    if (!isRoot && written.limit() >= end && written.getLong(index * Long.BYTES) > value) {
      throw staleJournal();
    }
    return value;
  }

  /** Damage is an {@link IllegalArgumentException}, as in the import of a knowledge base. */
  static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }

  private static Map<String, ByteBuffer> committed(ByteBuffer journal) {
    Map<String, ByteBuffer> states = new HashMap<>();
    for (int at = 0; at + HEADER <= journal.limit(); ) {
      int length = Math.max(journal.getInt(at), 0);
      if (length > LONGEST_STATE) {
        throw staleJournal();
      }
      if (at + HEADER + length > journal.limit() || !isWhole(journal, at, HEADER + length)) {
        break;
      }
      if (journal.getInt(at + 2 * Integer.BYTES) == COMMIT_MARK) {
        return states;
      }
      int part = journal.getInt(at + 3 * Integer.BYTES);
      if (part < 1 || part > STATES.size()) {
        throw staleJournal();
      }
      states.put(STATES.get(part - 1), journal.slice(at + HEADER, length));
      at += HEADER + length;
    }
    return Map.of();
  }

  private static boolean isWhole(ByteBuffer journal, int at, int length) {
    ByteBuffer entry = ByteBuffer.allocate(length).put(0, journal, at, length);
    Adler32 checksum = new Adler32();
    checksum.update(entry.putInt(Integer.BYTES, 0));
    return (int) checksum.getValue() == journal.getInt(at + Integer.BYTES);
  }

  private static IllegalArgumentException staleJournal() {
    return new IllegalArgumentException("journal.jrnl holds bytes that are not of the last commit");
  }

  /** More than a journal or a state ever held. */
  private static byte[] start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(1024);
    }
  }
}

package org.ontoevolve.internal.store.format1;

import static org.ontoevolve.internal.store.format1.Tdb2Commit.require;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Reads one B+tree of TDB2 from end to end. Its blocks have no checksums, so it holds them to what
 * is true of every such tree: the records ascend, and no block is blank.
 */
final class Tdb2Index {
  private static final int BLOCK = 8192;
  private static final int ABOVE_NODES = 6;
  private static final int ABOVE_RECORDS = 7;
  private static final int MAX_DEPTH = 16;

  /** Takes a record, as its numbers. */
  interface RecordAction {
    void accept(long[] record) throws IOException;
  }

  private record BlockFile(String name, RandomAccessFile file, long blocks) {
    ByteBuffer block(long id) throws IOException {
      require(id >= 0 && id < blocks, "a block of " + name + " is missing");
      require((id + 1) * BLOCK <= file.length(), name + " is cut short");
      byte[] bytes = new byte[BLOCK];
      file.seek(id * BLOCK);
      file.readFully(bytes);
      return ByteBuffer.wrap(bytes);
    }

    void check(boolean condition, long id) {
      if (!condition) {
        throw new IllegalArgumentException(
            "block " + id + " of " + name + " is not as it was written");
      }
    }
  }

  private final BlockFile nodes;
  private final BlockFile records;
  private final int width;
  private final int keyWidth;
  private final RecordAction action;

  /** The key of the last record, which all later ones exceed. */
  private long[] last = {};

  private Tdb2Index(
      BlockFile nodes, BlockFile records, int width, int keyWidth, RecordAction action) {
    this.nodes = nodes;
    this.records = records;
    this.width = width;
    this.keyWidth = keyWidth;
    this.action = action;
  }

  /** Gives every record in order. It has {@code width} numbers, of which the first are its key. */
  static void scan(Tdb2Commit commit, String name, int width, int keyWidth, RecordAction action)
      throws IOException {
    String state = name + ".bpt";
    try (RandomAccessFile nodes = open(commit.file(name + ".idn"));
        RandomAccessFile records = open(commit.file(name + ".dat"))) {
      new Tdb2Index(
              new BlockFile(name + ".idn", nodes, commit.state(state, 1)),
              new BlockFile(name + ".dat", records, commit.state(state, 2)),
              width,
              keyWidth,
              action)
          .node(commit.state(state, 0), 0);
    }
  }

  /** Tells a missing file from one that may not be read, which the constructor does not. */
  static RandomAccessFile open(Path file) throws IOException {
    Files.newByteChannel(file).close();
    return new RandomAccessFile(file.toFile(), "r");
  }

  /**
   * A node has its type and count, room for keys as if they were records, and then its children.
   */
  private void node(long id, int depth) throws IOException {
    int recordBytes = width * Long.BYTES;
    int order = ((BLOCK - Integer.BYTES - recordBytes) / (recordBytes + Integer.BYTES) + 1) / 2;
    int maxKeys = 2 * order - 1;
    ByteBuffer block = nodes.block(id);
    int type = block.get(0);
    int keys = block.getInt(0) & 0xFFFFFF;
    nodes.check(
        (type == ABOVE_NODES || type == ABOVE_RECORDS) && keys <= maxKeys && depth < MAX_DEPTH, id);
    for (int child = 0; child <= keys; child++) {
      int childId = block.getInt(Integer.BYTES + maxKeys * recordBytes + child * Integer.BYTES);
      if (type == ABOVE_NODES) {
        node(childId, depth + 1);
      } else {
        page(childId, depth == 0 && keys == 0);
      }
    }
  }

  /** A page has its count, a link that is not used, and its records. */
  private void page(long id, boolean isOnly) throws IOException {
    ByteBuffer block = records.block(id);
    int count = block.getInt(0);
    int start = 2 * Integer.BYTES;
    records.check(
        (isOnly || block.getLong(0) != 0)
            && count >= 0
            && count <= (BLOCK - start) / (width * Long.BYTES),
        id);
    for (int at = 0; at < count; at++) {
      long[] record = new long[width];
      block.position(start + at * width * Long.BYTES).asLongBuffer().get(record);
      long[] key = Arrays.copyOf(record, keyWidth);
      records.check(Arrays.compareUnsigned(last, key) < 0, id);
      last = key;
      action.accept(record);
    }
  }
}

package org.ontoevolve.internal.store.format1;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ontoevolve.internal.store.format1.Tdb2Commit.require;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * TDB2's file of terms, in which a term's id is its place. The index from each term's hash to its
 * id serves as the checksums that the file lacks, and as the list of all that was ever stored.
 */
final class Tdb2Terms implements AutoCloseable {
  private static final String FILE = "nodes-data.obj";

  /** Format 1 has only these, and its literals are plain strings. */
  enum TermKind {
    URI,
    BNODE,
    LITERAL
  }

  record StoredTerm(TermKind kind, String text) {}

  private final RandomAccessFile file;
  private final long length;
  private final MessageDigest md5 = DigestUtils.getMd5Digest();
  private final Long2LongMap hashById = new Long2LongOpenHashMap();
  private final LongSet hashesSeen = new LongOpenHashSet();

  Tdb2Terms(Tdb2Commit commit) throws IOException {
    Tdb2Index.scan(commit, "nodes", 3, 2, record -> hashById.put(record[2], record[0]));
    length = commit.state(Tdb2Commit.TERM_STATE, 0);
    require(Files.size(commit.file(FILE)) >= length, FILE + " is cut short");
    file = Tdb2Index.open(commit.file(FILE));
  }

  /**
   * In Thrift's compact form a term is two field headers, a length in sevens of bits, and UTF-8.
   */
  StoredTerm get(long id) throws IOException {
    check(hashById.containsKey(id) && id >= 0 && id < length, id);
    byte[] start = new byte[(int) Math.min(256, length - id)];
    file.seek(id);
    file.readFully(start);
    int kind = (start[0] >> 4) - 1;
    long size = 0;
    int at = 2;
    for (boolean more = true; more; at++) {
      check(at < Math.min(start.length, 7), id);
      size |= (start[at] & 0x7FL) << (7 * (at - 2));
      more = start[at] < 0;
    }
    check(
        kind >= 0
            && kind < TermKind.values().length
            && id + at + size <= length
            && size < Integer.MAX_VALUE - 16,
        id);
    byte[] bytes = Arrays.copyOfRange(start, at, at + (int) size);
    int have = Math.min(start.length - at, bytes.length);
    file.readFully(bytes, have, bytes.length - have);
    StoredTerm term = new StoredTerm(TermKind.values()[kind], new String(bytes, UTF_8));
    check(see(term) == hashById.get(id), id);
    return term;
  }

  /** Notes that a term is accounted for, and gives the start of its hash. */
  long see(StoredTerm term) {
    String hashed = term.text() + "|||" + term.kind().name().toLowerCase(Locale.ROOT);
    long hash = ByteBuffer.wrap(md5.digest(hashed.getBytes(UTF_8))).getLong();
    hashesSeen.add(hash);
    return hash;
  }

  /** The ids of the terms that were stored, and have been neither read nor accounted for. */
  long[] unseen() {
    return hashById
        .keySet()
        .longStream()
        .filter(id -> !hashesSeen.contains(hashById.get(id)))
        .toArray();
  }

  private static void check(boolean condition, long id) {
    if (!condition) {
      throw new IllegalArgumentException(
          "the term at byte " + id + " of " + FILE + " does not match its hash");
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}

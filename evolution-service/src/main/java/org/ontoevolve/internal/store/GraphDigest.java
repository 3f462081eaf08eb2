package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * The digest of a set of quads: the SHA-256 hashes of their N-Quads lines, added up as four 64-bit
 * numbers that wrap around. Order plays no part, so a patch alone gives the next digest.
 */
final class GraphDigest {
  private static final int LANES = 4;
  private static final int ROWS_PER_TASK = 1 << 14;
  private static final byte[] END = {'.'};

  private final long[] sum = new long[LANES];
  private final MessageDigest hash;

  private GraphDigest() {
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static String of(Document document) {
    TermDictionary terms = document.terms();
    byte[][] texts = new byte[terms.size()][];
    Arrays.parallelSetAll(texts, id -> (QuadText.term(terms.node(id)) + " ").getBytes(UTF_8));
    texts[terms.find(Quad.defaultGraphIRI)] = new byte[0];
    GraphDigest total = new GraphDigest();
    IntStream.rangeClosed(0, document.size() / ROWS_PER_TASK)
        .parallel()
        .mapToObj(task -> ofRows(document, texts, task * ROWS_PER_TASK))
        .toList()
        .forEach(part -> total.add(part.bytes(), 1));
    return HexFormat.of().formatHex(total.bytes());
  }

  private static GraphDigest ofRows(Document document, byte[][] texts, int first) {
    GraphDigest part = new GraphDigest();
    for (int row = first; row < Math.min(document.size(), first + ROWS_PER_TASK); row++) {
      part.hash.update(texts[document.subject(row)]);
      part.hash.update(texts[document.predicate(row)]);
      part.hash.update(texts[document.object(row)]);
      part.hash.update(texts[document.graph(row)]);
      part.add(part.hash.digest(END), 1);
    }
    return part;
  }

  /** The digest after a patch in which every line changes something. */
  static String after(String before, byte[] patch) {
    GraphDigest digest = new GraphDigest();
    digest.add(HexFormat.of().parseHex(before), 1);
    PatchCodec.forEachLine(
        patch,
        (added, start, length) -> {
          digest.hash.update(patch, start, length);
          digest.add(digest.hash.digest(), added ? 1 : -1);
        });
    return HexFormat.of().formatHex(digest.bytes());
  }

  private void add(byte[] summand, int sign) {
    ByteBuffer lanes = ByteBuffer.wrap(summand);
    for (int lane = 0; lane < LANES; lane++) {
      sum[lane] += sign * lanes.getLong();
    }
  }

  private byte[] bytes() {
    ByteBuffer bytes = ByteBuffer.allocate(LANES * Long.BYTES);
    bytes.asLongBuffer().put(sum);
    return bytes.array();
  }
}

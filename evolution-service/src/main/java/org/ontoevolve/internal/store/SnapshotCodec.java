package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.DocumentBuilder;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * A whole graph, deflated: its terms as in N-Triples, each after its length, and then four places
 * in that list for each quad, each as the difference from the quad before.
 */
final class SnapshotCodec {
  private static final int BUFFER = 1 << 16;
  private static final int ROW = 4 * Integer.BYTES;

  private record NumberedQuad(int graph, int subject, int predicate, int object) {}

  private SnapshotCodec() {}

  static byte[] encode(Document document) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater, BUFFER), BUFFER))) {
      TermDictionary terms = document.terms();
      out.writeInt(terms.size());
      for (int id = 0; id < terms.size(); id++) {
        byte[] text = QuadText.term(terms.node(id)).getBytes(UTF_8);
        out.writeInt(text.length);
        out.write(text);
      }
      out.writeInt(document.size());
      int[] last = new int[4];
      ByteBuffer cells = ByteBuffer.allocate(ROW);
      for (int row = 0; row < document.size(); row++) {
        int[] ids = {
          document.graph(row), document.subject(row), document.predicate(row), document.object(row)
        };
        for (int cell = 0; cell < ids.length; cell++) {
          cells.putInt(cell * Integer.BYTES, ids[cell] - last[cell]);
        }
        out.write(cells.array());
        last = ids;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  /** The graph after a net patch, which is applied on the way so that it is built only once. */
  static Document decode(byte[] snapshot, Patch patch, Map<String, String> prefixes) {
    DocumentBuilder builder = new DocumentBuilder();
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                new InflaterInputStream(new ByteArrayInputStream(snapshot)), BUFFER))) {
      int[] terms = new int[in.readInt()];
      for (int id = 0; id < terms.length; id++) {
        byte[] text = new byte[in.readInt()];
        in.readFully(text);
        terms[id] = builder.id(QuadText.node(new String(text, UTF_8)));
      }
      Set<NumberedQuad> deleted = new HashSet<>();
      for (Quad quad : patch.deleted()) {
        deleted.add(
            new NumberedQuad(
                builder.id(quad.getGraph()),
                builder.id(quad.getSubject()),
                builder.id(quad.getPredicate()),
                builder.id(quad.getObject())));
      }
      int[] ids = new int[4];
      ByteBuffer cells = ByteBuffer.allocate(ROW);
      for (int rows = in.readInt(); rows > 0; rows--) {
        in.readFully(cells.array());
        for (int cell = 0; cell < ids.length; cell++) {
          ids[cell] += cells.getInt(cell * Integer.BYTES);
        }
        NumberedQuad quad =
            new NumberedQuad(terms[ids[0]], terms[ids[1]], terms[ids[2]], terms[ids[3]]);
        if (!deleted.contains(quad)) {
          builder.add(quad.subject(), quad.predicate(), quad.object(), quad.graph());
        }
      }
    } catch (IOException e) {
      throw new RowMismatch("a snapshot is incomplete");
    }
    patch.added().forEach(builder::add);
    return builder.build(prefixes, Map.of());
  }
}

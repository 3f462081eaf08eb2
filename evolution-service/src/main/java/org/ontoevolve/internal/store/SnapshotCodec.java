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
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.DocumentBuilder;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * A whole graph, deflated: its terms as in N-Triples, each after its length, and then four places
 * in that list for each quad, each as the difference from the quad before.
 */
final class SnapshotCodec {
  private static final int BUFFER = 1 << 16;
  private static final int ROW = 4 * Integer.BYTES;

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

  static Document decode(byte[] snapshot, Map<String, String> prefixes) {
    DocumentBuilder builder = new DocumentBuilder();
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                new InflaterInputStream(new ByteArrayInputStream(snapshot)), BUFFER))) {
      Node[] terms = new Node[in.readInt()];
      for (int id = 0; id < terms.length; id++) {
        terms[id] = QuadText.node(new String(in.readNBytes(in.readInt()), UTF_8));
      }
      int[] ids = new int[4];
      ByteBuffer cells = ByteBuffer.allocate(ROW);
      for (int rows = in.readInt(); rows > 0; rows--) {
        in.readFully(cells.array());
        for (int cell = 0; cell < ids.length; cell++) {
          ids[cell] += cells.getInt(cell * Integer.BYTES);
        }
        builder.add(Quad.create(terms[ids[0]], terms[ids[1]], terms[ids[2]], terms[ids[3]]));
      }
    } catch (IOException e) {
      throw new RowMismatch("a snapshot is incomplete");
    }
    return builder.build(prefixes, Map.of());
  }
}

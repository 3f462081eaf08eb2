package org.ontoevolve.internal.migrate;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.ontoevolve.internal.rdf.CharsetDetector;

/**
 * The characters of a table, read so that writing them gives the same bytes. UTF-16 and UTF-32 are
 * decoded. Any other encoding has ASCII in it, and is read as one character to a byte.
 */
final class TableText implements Closeable {
  private static final int BUFFER = 1 << 16;

  private final Reader reader;
  private final Charset charset;
  private final byte[] byteOrderMark;
  private final boolean zipped;
  private final char[] buffer = new char[BUFFER];
  private int at;
  private int end;

  private TableText(InputStream in, String name, boolean zipped) throws IOException {
    this.zipped = zipped;
    byte[] start = peek(in);
    Charset detected = CharsetDetector.detect(name, start);
    charset = detected.equals(StandardCharsets.UTF_8) ? StandardCharsets.ISO_8859_1 : detected;
    byte[] mark = "\uFEFF".getBytes(detected);
    boolean marked = Arrays.equals(mark, Arrays.copyOf(start, mark.length));
    byteOrderMark = in.readNBytes(marked ? mark.length : 0);
    reader = new InputStreamReader(in, charset.newDecoder());
  }

  static TableText open(Path file) throws IOException {
    InputStream stored = new BufferedInputStream(Files.newInputStream(file), BUFFER);
    try {
      boolean zipped = CharsetDetector.isGzip(peek(stored));
      return new TableText(
          zipped ? new BufferedInputStream(new GZIPInputStream(stored, BUFFER)) : stored,
          file.toString(),
          zipped);
    } catch (IOException | RuntimeException e) {
      stored.close();
      throw e;
    }
  }

  static boolean hasGzipName(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(8);
    byte[] start = in.readNBytes(8);
    in.reset();
    return start;
  }

  boolean isZipped() {
    return zipped;
  }

  /** A writer in the table's encoding, after its byte order mark. */
  Writer writer(OutputStream out) throws IOException {
    out.write(byteOrderMark);
    return new BufferedWriter(new OutputStreamWriter(out, charset), BUFFER);
  }

  /** The next line with its ending, which is LF, CR LF or CR; empty at the end. */
  String line() throws IOException {
    StringBuilder line = new StringBuilder();
    while (fill()) {
      int start = at;
      while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      line.append(buffer, start, at - start);
      if (at < end) {
        char ending = buffer[at++];
        line.append(ending);
        if (ending == '\r' && fill() && buffer[at] == '\n') {
          line.append(buffer[at++]);
        }
        break;
      }
    }
    return line.toString();
  }

  private boolean fill() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, reader.read(buffer));
    }
    return at < end;
  }

  /** Some characters of the table as a person reads them: as UTF-8, or else as Windows-1252. */
  String decoded(String raw) {
    return isAsRead(raw) ? raw : new String(raw.getBytes(charset), likelyCharset(raw));
  }

  /** A text as characters to write, in the encoding that some others of the table have. */
  String encoded(String text, String rawNeighbours) {
    return isAsRead(text) ? text : new String(text.getBytes(likelyCharset(rawNeighbours)), charset);
  }

  private boolean isAsRead(String text) {
    return !charset.equals(StandardCharsets.ISO_8859_1) || text.chars().allMatch(c -> c < 0x80);
  }

  private Charset likelyCharset(String raw) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(raw.getBytes(charset)));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return Charset.forName("windows-1252");
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}

package org.ontoevolve.internal.rdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.time.AmbientDeadline;

/**
 * Decodes bytes strictly, drops a byte order mark and turns CRLF into LF. So it does a lone CR, if
 * the text starts with lines that end only in that. Parsers wrap or swallow what their reader
 * throws, so a failure is also kept for {@link #rethrowFailure()}.
 */
public final class TextReader extends Reader {
  private static final int BUFFER = 1 << 14;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final String name;
  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final char[] chars = new char[BUFFER + 1];
  private int next;
  private int end;
  private long line = 1;
  private boolean started;
  private boolean finished;
  private boolean heldReturn;
  private boolean returnEndsLines;
  private @Nullable InputException failure;

  TextReader(String name, InputStream in, Charset charset) {
    this.name = name;
    this.in = in;
    this.decoder = charset.newDecoder();
  }

  @Override
  public int read(char[] target, int offset, int length) {
    while (next == end) {
      if (finished) {
        return -1;
      }
      AmbientDeadline.current().check();
      fill();
    }
    int count = Math.min(length, end - next);
    System.arraycopy(chars, next, target, offset, count);
    next += count;
    return count;
  }

  public void rethrowFailure() {
    if (failure != null) {
      throw failure;
    }
  }

  private void fill() {
    rethrowFailure();
    boolean last = readBytes();
    CharBuffer decoded = CharBuffer.wrap(chars);
    if (heldReturn) {
      decoded.put('\r');
    }
    CoderResult result = decoder.decode(bytes, decoded, last);
    finished = last && result.isUnderflow();
    if (!started) {
      String start = new String(chars, 0, decoded.position());
      // A CR at the very end may be the first half of a CRLF.
      int firstReturn = start.indexOf('\r');
      returnEndsLines =
          firstReturn >= 0 && firstReturn < start.length() - 1 && start.indexOf('\n') < 0;
    }
    end = normaliseLineEnds(decoded.position());
    heldReturn = !finished && end > 0 && chars[end - 1] == '\r';
    end -= heldReturn ? 1 : 0;
    next = !started && end > 0 && chars[0] == BYTE_ORDER_MARK ? 1 : 0;
    started = true;
    if (result.isError()) {
      String cause =
          String.format(
              Locale.ROOT,
              "byte 0x%02X is not valid %s here; save the file as UTF-8",
              bytes.get(bytes.position()),
              decoder.charset().name());
      throw fail(line, cause);
    }
  }

  private boolean readBytes() {
    try {
      bytes.compact();
      int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      bytes.position(bytes.position() + count);
      boolean last = bytes.hasRemaining();
      bytes.flip();
      return last;
    } catch (IOException e) {
      throw fail(0, FileFaults.describe(e));
    }
  }

  private int normaliseLineEnds(int count) {
    int kept = 0;
    for (int at = 0; at < count; at++) {
      char c = returnEndsLines && chars[at] == '\r' ? '\n' : chars[at];
      if (c == '\n') {
        line++;
        kept -= at > 0 && chars[at - 1] == '\r' ? 1 : 0;
      }
      chars[kept++] = c;
    }
    return kept;
  }

  private InputException fail(long faultLine, String cause) {
    next = end;
    failure = new InputException(name, faultLine, cause);
    return failure;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw fail(0, FileFaults.describe(e));
    }
  }
}

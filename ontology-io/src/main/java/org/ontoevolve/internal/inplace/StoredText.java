package org.ontoevolve.internal.inplace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.CharsetDetector;
import org.ontoevolve.internal.rdf.FileFaults;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * A file's text as a splicer wants it, with LF at the end of every line, and the way back to its
 * bytes. The bytes outside an edit are copied, so no encoding or line ending can change there.
 */
public final class StoredText {
  private static final int CHUNK = 1 << 14;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final byte[] stored;
  private final byte[] plain;
  private final Charset charset;
  private final int markLength;
  private final LineEndings endings;

  public StoredText(String name, byte[] stored) {
    this.stored = stored;
    plain = CharsetDetector.isGzip(stored) ? unzip(name, stored) : stored;
    charset = CharsetDetector.detect(name, Arrays.copyOf(plain, Math.min(plain.length, 256)));
    byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
    boolean marked =
        isUnicode()
            && Arrays.equals(plain, 0, Math.min(plain.length, mark.length), mark, 0, mark.length);
    markLength = marked ? mark.length : 0;
    endings = new LineEndings(new String(plain, markLength, plain.length - markLength, charset));
  }

  public String text() {
    return endings.text();
  }

  public boolean lacksFinalBreak() {
    return !endings.addedFinalBreak().isEmpty();
  }

  /** A part of the text as a file of its own, in the encoding that its head may declare. */
  public byte[] encode(String text) {
    if (isUnicode()) {
      return text.getBytes(charset);
    }
    // Only XML can declare another encoding, and it has references for what that one lacks.
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder encodable = new StringBuilder();
    text.codePoints()
        .mapToObj(Character::toString)
        .forEach(c -> encodable.append(encoder.canEncode(c) ? c : "&#" + c.codePointAt(0) + ";"));
    return encodable.toString().getBytes(charset);
  }

  /** The file after edits of its {@link #text()}, which are in order and do not overlap. */
  EditedFile apply(List<TextEdit> edits) {
    return apply(edits, lacksFinalBreak());
  }

  /** Like {@link #apply(List)}, with the last line left open or not. */
  public EditedFile apply(List<TextEdit> edits, boolean open) {
    List<ByteEdit> ranges = new ArrayList<>();
    List<byte[]> replacements = new ArrayList<>();
    int textAt = 0;
    int byteAt = markLength;
    int growth = 0;
    for (TextEdit edit : edits) {
      int start = byteAt + storedLength(textAt, edit.span().start());
      textAt = edit.span().end();
      byteAt = start + storedLength(edit.span().start(), textAt);
      byte[] replacement = encode(endings.restoredIn(edit));
      replacements.add(replacement);
      ranges.add(new ByteEdit(start, byteAt, start + growth, start + growth + replacement.length));
      growth += replacement.length - (byteAt - start);
    }
    byte[] finalBreak = encode(endings.addedFinalBreak());
    byte[] old = finalBreak.length == 0 ? plain : joined(plain, finalBreak);
    byte[] result = new byte[old.length + growth];
    int copied = 0;
    for (int at = 0; at < ranges.size(); at++) {
      ByteEdit range = ranges.get(at);
      int kept = range.oldStart() - copied;
      System.arraycopy(old, copied, result, range.newStart() - kept, kept);
      byte[] replacement = replacements.get(at);
      System.arraycopy(replacement, 0, result, range.newStart(), replacement.length);
      copied = range.oldEnd();
    }
    System.arraycopy(old, copied, result, copied + growth, old.length - copied);
    return file(open ? withoutFinalBreak(result) : result, ranges);
  }

  /** The file with another text, whose XML declaration, if it has one, says UTF-8. */
  EditedFile replace(String whole) {
    String declared =
        isUnicode() && !charset.equals(UTF_8)
            ? charset.name().replaceAll("[BL]E$", "")
            : charset.name();
    String text = whole.replaceFirst("(?i)\\A(<\\?xml[^>]*encoding=\")UTF-8", "$1" + declared);
    return apply(List.of(new TextEdit(new TextSpan(0, text().length()), text)));
  }

  private EditedFile file(byte[] result, List<ByteEdit> ranges) {
    if (!CharsetDetector.isGzip(stored)) {
      return new EditedFile(stored, result, ranges, List.of());
    }
    byte[] zipped = Arrays.equals(plain, result) ? stored : zip(result);
    return new EditedFile(
        stored, zipped, List.of(new ByteEdit(0, stored.length, 0, zipped.length)), List.of());
  }

  private byte[] withoutFinalBreak(byte[] bytes) {
    for (String ending : List.of("\r\n", "\n", "\r")) {
      byte[] tail = encode(ending);
      int start = bytes.length - tail.length;
      if (start >= 0 && Arrays.equals(bytes, start, bytes.length, tail, 0, tail.length)) {
        return Arrays.copyOf(bytes, start);
      }
    }
    return bytes;
  }

  private int storedLength(int start, int end) {
    int length = endings.droppedReturns(start, end) * encode("\r").length;
    for (int at = start; at < end; ) {
      int stop = Math.min(end, at + CHUNK);
      stop += stop < end && Character.isLowSurrogate(text().charAt(stop)) ? 1 : 0;
      length += text().substring(at, stop).getBytes(charset).length;
      at = stop;
    }
    return length;
  }

  private boolean isUnicode() {
    return charset.name().startsWith("UTF-");
  }

  private static byte[] joined(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  private static byte[] unzip(String name, byte[] zipped) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(zipped), CHUNK)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new InputException(name, 0, FileFaults.describe(e));
    }
  }

  private static byte[] zip(byte[] bytes) {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped, CHUNK)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return zipped.toByteArray();
  }
}

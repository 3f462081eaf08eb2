package org.ontoevolve.internal.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;

/** Recognises compression and character encoding from a file's first bytes. */
public final class CharsetDetector {
  private static final Pattern XML_DECLARATION =
      Pattern.compile("<\\?xml[^>]*?\\sencoding\\s*=\\s*[\"']([^\"']+)[\"']");
  private static final int ANY = -1;

  private CharsetDetector() {}

  public static boolean isGzip(byte[] start) {
    return startsWith(start, 0x1F, 0x8B);
  }

  /**
   * The encoding by byte order mark, by the zeros of wide text, or by XML declaration; or UTF-8.
   */
  public static Charset detect(String name, byte[] start) {
    if (startsWith(start, 'P', 'K', 3, 4)
        || startsWith(start, 'B', 'Z', 'h', ANY, '1', 'A')
        || startsWith(start, 0xFD, '7', 'z')
        || startsWith(start, 0x28, 0xB5, 0x2F, 0xFD)) {
      throw new InputException(
          name, 0, "this is a zip, bzip2, xz or zstd file; unpack it first (only gzip is read)");
    }
    if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(start, 0xFE, 0xFF) || startsWith(start, 0, ANY)) {
      return StandardCharsets.UTF_16BE;
    }
    if (startsWith(start, 0xFF, 0xFE) || startsWith(start, ANY, 0)) {
      return StandardCharsets.UTF_16LE;
    }
    Matcher declaration = XML_DECLARATION.matcher(new String(start, StandardCharsets.ISO_8859_1));
    return declaration.lookingAt() ? declared(name, declaration.group(1)) : UTF_8;
  }

  private static Charset declared(String name, String encoding) {
    try {
      Charset charset = Charset.forName(encoding);
      // The declaration was legible as ASCII, so a claim to be UTF-16 is left from a conversion.
      return charset.name().startsWith("UTF-") ? UTF_8 : charset;
    } catch (IllegalArgumentException e) {
      throw new InputException(name, 1, "unknown encoding \"" + encoding + "\"");
    }
  }

  private static boolean startsWith(byte[] bytes, int... pattern) {
    for (int at = 0; at < pattern.length; at++) {
      if (at == bytes.length || (pattern[at] != ANY && pattern[at] != (bytes[at] & 0xFF))) {
        return false;
      }
    }
    return true;
  }
}

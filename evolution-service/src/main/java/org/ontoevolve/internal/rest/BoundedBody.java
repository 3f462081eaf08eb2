package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.TextFile;
import org.springframework.http.HttpStatus;

/** A request's body, unzipped and within its limit. */
final class BoundedBody {
  /** What clients send when nobody has told them the type. */
  private static final Set<String> UNTYPED =
      Set.of(
          "",
          "*/*",
          "application/x-www-form-urlencoded",
          "application/octet-stream",
          "application/gzip",
          "application/x-gzip");

  /** A zipped file may be zipped once more for the transfer. */
  private static final int MAX_LAYERS = 2;

  private final byte[] bytes;
  private final String type;

  private final @Nullable String recodedFrom;

  private BoundedBody(byte[] bytes, String type, @Nullable String recodedFrom) {
    this.recodedFrom = recodedFrom;
    this.bytes = bytes;
    this.type = type;
  }

  /** Reads the body. The option is the one that sets the limit, for the refusal to name. */
  static BoundedBody read(HttpServletRequest request, int limit, String option) {
    String coding = Objects.requireNonNullElse(request.getHeader("Content-Encoding"), "");
    if (!coding.strip().matches("(?i)(identity|(x-)?gzip)?")) {
      throw unsupported("the Content-Encoding '" + coding + "' is not supported; use gzip or none");
    }
    if (request.getContentLengthLong() > limit) {
      throw tooLarge("the body is", limit, option);
    }
    try {
      byte[] bytes = request.getInputStream().readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw tooLarge("the body is", limit, option);
      }
      for (int layer = 0; isGzip(bytes); layer++) {
        if (layer == MAX_LAYERS) {
          throw new InputException("the body is zipped more than twice");
        }
        bytes = unzip(bytes, limit, option);
      }
      String charset = request.getCharacterEncoding();
      byte[] legible = recoded(bytes, charset);
      return new BoundedBody(
          legible, type(request), Arrays.equals(legible, bytes) ? null : charset);
    } catch (IOException e) {
      throw new InputException("the body is cut short or damaged: " + e.getMessage());
    }
  }

  /** The media type in lower case and without parameters; empty if it tells nothing. */
  static String type(HttpServletRequest request) {
    String header = Objects.requireNonNullElse(request.getContentType(), "");
    String type = header.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    return UNTYPED.contains(type) ? "" : type;
  }

  String type() {
    return type;
  }

  /** The bytes themselves, not a copy. */
  byte[] bytes() {
    return bytes;
  }

  /** The charset that it came in, if its bytes are no longer in that. */
  @Nullable String recodedFrom() {
    return recodedFrom;
  }

  String text() {
    return TextFile.decode(bytes, "the body");
  }

  static HttpProblem unsupported(String detail) {
    return new HttpProblem(HttpStatus.UNSUPPORTED_MEDIA_TYPE, detail);
  }

  private static boolean isGzip(byte[] bytes) {
    return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  /** Measures first, so that a body which is refused takes no memory. */
  private static byte[] unzip(byte[] zipped, int limit, String option) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(zipped), buffer.length)) {
      for (int count = 0; count >= 0; count = in.read(buffer)) {
        size += count;
        if (size > limit) {
          throw tooLarge("unzipped, the body is", limit, option);
        }
      }
    }
    byte[] bytes = new byte[(int) size];
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(zipped), buffer.length)) {
      new DataInputStream(in).readFully(bytes);
    }
    return bytes;
  }

  /**
   * Honours a charset that the readers could not tell from the bytes. Some clients say ISO-8859-1
   * whatever they send, and XML names its own encoding.
   */
  private static byte[] recoded(byte[] bytes, @Nullable String name) {
    if (name == null
        || name.matches("(?i)utf-?(8|16|32).*")
        || isUtf8(bytes)
        || new String(bytes, 0, Math.min(5, bytes.length), UTF_8).equals("<?xml")) {
      return bytes;
    }
    try {
      return new String(bytes, Charset.forName(name)).getBytes(UTF_8);
    } catch (IllegalArgumentException e) {
      throw unsupported("the charset '" + name + "' is not supported; use UTF-8");
    }
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static HttpProblem tooLarge(String what, int limit, String option) {
    return new HttpProblem(
        HttpStatus.PAYLOAD_TOO_LARGE,
        what + " larger than this server's limit of " + limit + " bytes (" + option + ")");
  }
}

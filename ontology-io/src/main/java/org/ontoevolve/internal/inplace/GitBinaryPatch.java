package org.ontoevolve.internal.inplace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.DeflaterOutputStream;

/** The body of a binary patch as git writes it: both versions, deflated and in base 85. */
final class GitBinaryPatch {
  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
  private static final String LENGTHS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

  private GitBinaryPatch() {}

  static String of(byte[] before, byte[] after) {
    return "index "
        + blobId(before)
        + ".."
        + blobId(after)
        + "\nGIT binary patch\n"
        + literal(after)
        + literal(before);
  }

  private static String blobId(byte[] content) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-1");
      sha.update(("blob " + content.length + "\0").getBytes(UTF_8));
      return HexFormat.of().formatHex(sha.digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String literal(byte[] content) {
    byte[] deflated = deflate(content);
    StringBuilder text = new StringBuilder("literal " + content.length + "\n");
    for (int start = 0; start < deflated.length; start += LENGTHS.length()) {
      int length = Math.min(LENGTHS.length(), deflated.length - start);
      ByteBuffer line =
          ByteBuffer.wrap(Arrays.copyOfRange(deflated, start, start + (length + 3) / 4 * 4));
      text.append(LENGTHS.charAt(length - 1));
      while (line.hasRemaining()) {
        long group = Integer.toUnsignedLong(line.getInt());
        for (long unit = 85L * 85 * 85 * 85; unit > 0; unit /= 85) {
          text.append(DIGITS.charAt((int) (group / unit % 85)));
        }
      }
      text.append('\n');
    }
    return text.append('\n').toString();
  }

  private static byte[] deflate(byte[] content) {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(deflated)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return deflated.toByteArray();
  }
}

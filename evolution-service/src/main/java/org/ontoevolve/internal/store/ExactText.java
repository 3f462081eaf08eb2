package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** UTF-8 that also keeps an unpaired surrogate, as the three bytes of its code point. */
final class ExactText {
  private ExactText() {}

  static byte[] bytes(String text) {
    ByteArrayOutputStream out = null;
    int copied = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (!Character.isSurrogate(c)) {
        continue;
      }
      if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
        at++;
        continue;
      }
      out = out == null ? new ByteArrayOutputStream() : out;
      out.writeBytes(text.substring(copied, at).getBytes(UTF_8));
      out.write(0xED);
      out.write(0x80 | ((c >> 6) & 0x3F));
      out.write(0x80 | (c & 0x3F));
      copied = at + 1;
    }
    if (out == null) {
      return text.getBytes(UTF_8);
    }
    out.writeBytes(text.substring(copied).getBytes(UTF_8));
    return out.toByteArray();
  }

  static String text(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (int at = 0; at + 2 < bytes.length; at++) {
      if (bytes[at] == (byte) 0xED && (bytes[at + 1] & 0xE0) == 0xA0 && at >= copied) {
        text.append(new String(bytes, copied, at - copied, UTF_8));
        text.append((char) (0xD000 | ((bytes[at + 1] & 0x3F) << 6) | (bytes[at + 2] & 0x3F)));
        copied = at + 3;
      }
    }
    String rest = new String(bytes, copied, bytes.length - copied, UTF_8);
    return copied == 0 ? rest : text.append(rest).toString();
  }
}

package org.ontoevolve.internal.rdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Tells whether a file has been edited: its length and two independent checksums. */
public record ContentDigest(long length, long crc32, long crc32c) {
  public static ContentDigest of(byte[] bytes) {
    Meter meter = new Meter(InputStream.nullInputStream(), digest -> {});
    meter.update(bytes, 0, bytes.length);
    return meter.digest();
  }

  /** A stream that gives the digest of all its bytes when it is closed, read to the end or not. */
  public static InputStream metered(InputStream in, Consumer<ContentDigest> whenClosed) {
    return new Meter(in, whenClosed);
  }

  private static final class Meter extends InputStream {
    private final InputStream in;
    private final Consumer<ContentDigest> whenClosed;
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();
    private long count;
    private boolean closed;

    Meter(InputStream in, Consumer<ContentDigest> whenClosed) {
      this.in = in;
      this.whenClosed = whenClosed;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int read = in.read(target, offset, length);
      update(target, offset, Math.max(0, read));
      return read;
    }

    @Override
    public int available() throws IOException {
      return in.available();
    }

    @Override
    public void close() throws IOException {
      if (!closed) {
        closed = true;
        try (in) {
          transferTo(OutputStream.nullOutputStream());
          whenClosed.accept(digest());
        }
      }
    }

    private void update(byte[] bytes, int offset, int length) {
      first.update(bytes, offset, length);
      second.update(bytes, offset, length);
      count += length;
    }

    private ContentDigest digest() {
      return new ContentDigest(count, first.getValue(), second.getValue());
    }
  }
}

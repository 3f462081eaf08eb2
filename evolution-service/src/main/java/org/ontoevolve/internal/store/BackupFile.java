package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/** The lines of a backup of either format, one after the other, with the checksum of those read. */
final class BackupFile implements AutoCloseable {
  private static final Pattern HEADER =
      Pattern.compile("\\{\\s*\"" + BackupLine.HEADER + "\"\\s*:\\s*(\\d{1,9})\\s*}\\s*");

  private final Path file;
  private final BufferedReader in;
  private final int format;
  private final MessageDigest checksum = DigestUtils.getSha256Digest();
  private long lineNumber = 1;
  private String text;
  private BackupLine line;

  private BackupFile(Path file, BufferedReader in) throws IOException {
    this.file = file;
    this.in = in;
    StringBuilder first = new StringBuilder();
    for (int c = in.read(); c >= 0 && c != '\n' && first.length() < 100; c = in.read()) {
      first.append((char) c);
    }
    Matcher header = HEADER.matcher(first);
    if (!header.matches()) {
      throw new ZipException();
    }
    format = Integer.parseInt(header.group(1));
    if (format < 1 || format > BackupLine.FORMAT) {
      throw DataFolder.otherFormat(file, format);
    }
    text = first.toString().replace("\r", "");
    line = next();
  }

  /** Opens the file, which must begin as a backup does, at its second line. */
  static BackupFile open(Path file) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InputException(
          "cannot read "
              + file
              + ": "
              + (Files.exists(file) ? "it is a directory" : "no such file"));
    }
    InputStream bytes = Files.newInputStream(file);
    try {
      return new BackupFile(
          file,
          new BufferedReader(new InputStreamReader(new GZIPInputStream(bytes, 1 << 16), UTF_8)));
    } catch (ZipException | EOFException e) {
      bytes.close();
      throw new InputException(file + " is not an OntoEvolve backup");
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  int format() {
    return format;
  }

  BackupLine line() {
    return line;
  }

  void advance() {
    line = next();
  }

  /** Checks that this is the last line, and that it vouches for all before it. */
  void finish(int knowledgeBases) {
    require(Objects.equals(line.end(), knowledgeBases), "a line is missing or out of place");
    String sum = HexFormat.of().formatHex(checksum.digest());
    require(
        Objects.equals(line.sha256(), format == 1 ? null : sum), "it does not match its checksum");
    require(readLine() == null, "it goes on after its last line");
  }

  void require(boolean condition, String fault) {
    if (!condition) {
      throw damaged(fault);
    }
  }

  InputException damaged(String fault) {
    return new InputException(file.toString(), lineNumber, "the backup is damaged: " + fault);
  }

  private BackupLine next() {
    checksum.update(text.getBytes(UTF_8));
    checksum.update((byte) '\n');
    String next = readLine();
    if (next == null) {
      throw damaged("it ends too soon");
    }
    text = next;
    try {
      return StoreJson.read(text, BackupLine.class);
    } catch (RuntimeException e) {
      throw damaged("the line is not a record of a backup");
    }
  }

  private @Nullable String readLine() {
    lineNumber++;
    try {
      return in.readLine();
    } catch (EOFException e) {
      throw damaged("it ends too soon");
    } catch (IOException e) {
      throw damaged(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.DocumentBuilder;
import org.ontoevolve.internal.rdf.Patch;

/** Builds the knowledge bases of a backup, and refuses one that is not whole. */
final class BackupReader implements AutoCloseable {
  private static final Pattern HEADER =
      Pattern.compile("\\{\\s*\"" + BackupWriter.HEADER + "\"\\s*:\\s*(\\d{1,9})\\s*}\\s*");

  private final Path file;
  private final BufferedReader in;
  private long lineNumber = 1;
  private BackupWriter.Line line = new BackupWriter.Line(null, null, null, null, null, null);

  private BackupReader(Path file, BufferedReader in) {
    this.file = file;
    this.in = in;
  }

  /** Opens the file, which must begin as a backup of this format does. */
  static BackupReader open(Path file) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InputException(
          "cannot read "
              + file
              + ": "
              + (Files.exists(file) ? "it is a directory" : "no such file"));
    }
    InputStream bytes = Files.newInputStream(file);
    try {
      BufferedReader in =
          new BufferedReader(new InputStreamReader(new GZIPInputStream(bytes, 1 << 16), UTF_8));
      StringBuilder first = new StringBuilder();
      for (int c = in.read(); c >= 0 && c != '\n' && first.length() < 100; c = in.read()) {
        first.append((char) c);
      }
      Matcher header = HEADER.matcher(first);
      if (!header.matches()) {
        throw new ZipException();
      }
      if (Integer.parseInt(header.group(1)) != BackupWriter.FORMAT) {
        throw DataFolder.otherFormat(file, Integer.parseInt(header.group(1)));
      }
      return new BackupReader(file, in);
    } catch (ZipException | EOFException e) {
      bytes.close();
      throw new InputException(file + " is not an OntoEvolve backup");
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  /** Builds every knowledge base. */
  void unpack(KbStore.Importer importer) {
    Set<String> names = new LinkedHashSet<>();
    advance();
    for (String name = line.kb(); name != null; name = line.kb()) {
      require(
          KbStore.isName(name) && names.add(name),
          "the name of the knowledge base is invalid or repeated");
      importer.add(name, this::fill);
    }
    require(Objects.equals(line.end(), names.size()), "a line is missing or out of place");
    require(readLine() == null, "it goes on after its last line");
  }

  private void fill(KbImport kb) {
    for (RegisteredQuery query :
        Objects.requireNonNullElse(line.queries(), List.<RegisteredQuery>of())) {
      require(query != null && KbStore.isName(query.name()), "a query has no valid name");
      kb.query(query);
    }
    DocumentBuilder last = new DocumentBuilder();
    for (advance(); line.quad() != null; advance()) {
      last.add(line.quad());
    }
    long quads = last.size();
    List<VersionRecord> steps = new ArrayList<>();
    NetPatch changes = new NetPatch();
    for (VersionRecord step = line.step(); step != null; advance(), step = line.step()) {
      steps.add(step);
      int number = steps.size();
      require(
          step.version() != null
              && step.version().number() == number
              && (number == 1 ? step.setup() != null : step.patch() != null),
          "version " + number + " is missing or incomplete");
      changes.append(Objects.requireNonNullElse(step.patch(), Patch.EMPTY));
      quads -= step.version().added() - step.version().deleted();
    }
    require(!steps.isEmpty() && quads == 0, "the history does not add up to the quads");
    try {
      kb.first(last.build(Map.of(), Map.of()).apply(changes.inverse()), steps.get(0));
      steps.stream().skip(1).forEach(kb::version);
    } catch (IllegalArgumentException e) {
      throw damaged(String.valueOf(e.getMessage()));
    }
    for (; line.receipt() != null; advance()) {
      kb.receipt(line.receipt());
    }
  }

  private void advance() {
    String text = readLine();
    if (text == null) {
      throw damaged("it ends too soon");
    }
    try {
      line = StoreJson.read(text, BackupWriter.Line.class);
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

  private void require(boolean condition, String fault) {
    if (!condition) {
      throw damaged(fault);
    }
  }

  private InputException damaged(String fault) {
    return new InputException(file.toString(), lineNumber, "the backup is damaged: " + fault);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

package org.ontoevolve.internal.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.TextSource;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.RecordWrite;

/**
 * A file as it was uploaded, unzipped, with what it holds.
 *
 * @param charset the encoding that it came in, if the bytes had to be recoded
 * @param warnings what was odd in its text
 */
@SuppressWarnings("ArrayRecordComponent") // A whole file is not copied.
public record SentFile(
    byte[] bytes,
    Syntax syntax,
    @Nullable String charset,
    Document document,
    List<String> warnings) {
  private static final Pattern GRAPH_BLOCK = Pattern.compile("(?m)^\\h*+\\{");

  /** Reads a body. Its content tells its syntax, and the announced one is a hint. */
  public static SentFile read(byte[] bytes, @Nullable Syntax announced, @Nullable String charset) {
    List<String> warnings = new ArrayList<>();
    List<Syntax> found = new ArrayList<>();
    Document document =
        RdfReader.readBytes(
            TextSource.of(bytes, "the body"), announced, Map.of(), warnings::add, found::add);
    Syntax syntax = found.get(0);
    return new SentFile(
        bytes,
        syntax == announced || document.hasNamedGraphs() ? syntax : withoutGraphs(syntax, bytes),
        charset,
        document,
        warnings);
  }

  /** Untyped text is read in the wider syntax, but few programs would take it back as that. */
  private static Syntax withoutGraphs(Syntax syntax, byte[] bytes) {
    if (syntax == Syntax.TRIG && !GRAPH_BLOCK.matcher(new String(bytes, ISO_8859_1)).find()) {
      return Syntax.TURTLE;
    }
    return syntax == Syntax.NQUADS ? Syntax.NTRIPLES : syntax;
  }

  /** The usual media type of a syntax. */
  static String mediaType(Syntax syntax) {
    return FormatSniffer.mediaTypes().entrySet().stream()
        .filter(type -> type.getValue() == syntax)
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  KbSetup.FileRef reference() {
    return new KbSetup.FileRef(StoredFiles.hash(bytes), mediaType(syntax), charset, null);
  }

  RecordWrite write() {
    return StoredFiles.write(reference(), bytes);
  }
}

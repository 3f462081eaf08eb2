package org.ontoevolve.internal.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.convert.ConvertedDocument;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Syntax;

/** Writes a file in another syntax. It checks no constraint, and follows no import. */
public final class ConvertOperation {
  private ConvertOperation() {}

  /**
   * Converts a file, and writes the result unless that would lose a statement.
   *
   * @param syntaxName the new syntax, or null for that of the target's extension
   * @param lossy whether to write even so
   * @param contexts local files for JSON-LD contexts, by their URLs
   */
  public static ConversionOutcome convert(
      Path source,
      Path target,
      @Nullable String syntaxName,
      boolean lossy,
      Map<String, Path> contexts) {
    OutputTarget file = OutputTarget.of(OutputTarget.OutputKind.ONTOLOGY, target);
    Syntax syntax = syntaxName == null ? ofExtension(target) : named(syntaxName);
    List<String> warnings = new ArrayList<>();
    ConvertedDocument converted =
        new ConvertedDocument(RdfReader.read(List.of(source), contexts, warnings::add), syntax);
    converted
        .droppedGraphName()
        .ifPresent(
            graph ->
                warnings.add(
                    syntax
                        + " has no place for the name of the file's only graph, "
                        + NTriples.term(graph)));
    boolean written = lossy || converted.isLossless();
    if (written) {
      converted.writeTo(file);
    }
    return new ConversionOutcome(converted, written, List.copyOf(warnings));
  }

  private static Syntax ofExtension(Path target) {
    Syntax syntax = FormatSniffer.syntaxOfName(target.toString());
    if (syntax == null) {
      throw new InputException(
          "cannot tell the syntax of "
              + target
              + " from its name; give --syntax with one of "
              + names());
    }
    return syntax;
  }

  /** A syntax by its name, with or without punctuation, or by its extension. */
  private static Syntax named(String name) {
    String letters = name.replaceAll("[-/_ ]", "");
    return Stream.of(Syntax.values())
        .filter(syntax -> syntax.name().equalsIgnoreCase(letters))
        .findFirst()
        .or(() -> Optional.ofNullable(FormatSniffer.syntaxOfName("." + letters)))
        .orElseThrow(
            () -> new InputException("there is no syntax '" + name + "'; give one of " + names()));
  }

  private static String names() {
    return Stream.of(Syntax.values())
        .map(syntax -> syntax.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }
}

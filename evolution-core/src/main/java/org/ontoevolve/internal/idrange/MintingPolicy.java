package org.ontoevolve.internal.idrange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/**
 * From where new identifiers are taken.
 *
 * @param range FIRST-LAST, or a name in the file of ranges; null to go on after the highest
 * @param editFile the file beside which a file of ranges is looked for; null to open none
 */
public record MintingPolicy(@Nullable String range, @Nullable Path editFile) {
  public static final MintingPolicy AFTER_HIGHEST = new MintingPolicy(null, null);

  /**
   * This policy, with a range.
   *
   * @throws InputException if the text is neither a range of numbers nor a name
   */
  public MintingPolicy withRange(String text) {
    String stripped = text.strip();
    return new MintingPolicy(
        IdRange.parse(stripped).map(IdRange::toString).orElse(stripped), editFile);
  }

  public MintingPolicy beside(Path file) {
    return new MintingPolicy(range, file);
  }

  Optional<IdRangesFile> rangesFile() {
    return Optional.ofNullable(editFile).flatMap(IdRangesFile::beside);
  }

  /** The ranges to mint from, in order. Without a choice, that is a file's only range, or none. */
  List<IdRange> ranges(Optional<IdRangesFile> file) {
    String chosen = range;
    if (chosen == null) {
      return file.map(IdRangesFile::ranges).filter(all -> all.size() == 1).orElse(List.of());
    }
    return IdRange.parse(chosen)
        .map(List::of)
        .or(() -> file.map(ranges -> ranges.allottedTo(chosen)))
        .orElseThrow(
            () ->
                new InputException(
                    "unknown id range '%s': %s. Give the range as FIRST-LAST"
                        .formatted(
                            chosen,
                            editFile == null
                                ? "only the command line reads names from an -idranges.owl file"
                                : "there is no -idranges.owl file for " + editFile)));
  }
}

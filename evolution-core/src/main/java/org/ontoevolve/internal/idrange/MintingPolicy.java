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
 * @param owner whose ranges to take where none is named, if the file has any of theirs
 * @param keptRanges the text of a file of ranges, in place of one beside the edit file
 */
public record MintingPolicy(
    @Nullable String range,
    @Nullable Path editFile,
    @Nullable String owner,
    @Nullable String keptRanges,
    IdLedger ledger) {
  public static final MintingPolicy AFTER_HIGHEST =
      new MintingPolicy(null, null, null, null, IdLedger.NONE);

  /**
   * This policy, with a range.
   *
   * @throws InputException if the text is neither a range of numbers nor a name
   */
  public MintingPolicy withRange(String text) {
    String stripped = text.strip();
    return new MintingPolicy(
        IdRange.parse(stripped).map(IdRange::toString).orElse(stripped),
        editFile,
        owner,
        keptRanges,
        ledger);
  }

  public MintingPolicy beside(Path file) {
    return new MintingPolicy(range, file, owner, keptRanges, ledger);
  }

  public MintingPolicy forOwner(@Nullable String name) {
    return new MintingPolicy(range, editFile, name, keptRanges, ledger);
  }

  /** This policy for a stored knowledge base, which may keep ranges. */
  public MintingPolicy inStore(@Nullable String ranges, IdLedger shared) {
    return new MintingPolicy(range, null, owner, ranges, shared);
  }

  Optional<IdRangesFile> rangesFile() {
    return keptRanges == null
        ? Optional.ofNullable(editFile).flatMap(IdRangesFile::beside)
        : Optional.of(IdRangesFile.parse(keptRanges, "the knowledge base"));
  }

  /**
   * The ranges to mint from, in order. Without a choice: the owner's, a file's only one, or none.
   */
  List<IdRange> ranges(Optional<IdRangesFile> file) {
    String chosen = range;
    if (chosen == null) {
      return file.flatMap(all -> Optional.ofNullable(owner).map(all::ownedBy))
          .filter(own -> !own.isEmpty())
          .or(() -> file.map(IdRangesFile::ranges).filter(all -> all.size() == 1))
          .orElse(List.of());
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
                                ? "no -idranges.owl file was given"
                                : "there is no -idranges.owl file for " + editFile)));
  }
}

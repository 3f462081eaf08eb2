package org.ontoevolve.internal.migrate;

import java.nio.file.Path;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.inplace.EditedFile;

/** The migration of one file, worked out but not yet written. */
sealed interface DataMigration permits TableMigration, RdfMigration {
  Path file();

  RetiredUses uses();

  /** The file's bytes before and after. */
  EditedFile edit();

  /** The migrated content for a file, which may be the one that was read. */
  OutputTarget.PendingFile pending(Path target);

  default boolean isChanged() {
    return !uses().replaced().isEmpty();
  }
}

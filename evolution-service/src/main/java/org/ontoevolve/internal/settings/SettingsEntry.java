package org.ontoevolve.internal.settings;

import java.nio.file.Path;
import java.util.List;
import org.ontoevolve.error.InputException;

/**
 * One key of a settings file, with its values as they are written.
 *
 * @param key a flag's name without its dashes, in lower case
 */
public record SettingsEntry(Path file, int line, String key, List<String> values) {
  public String flag() {
    return "--" + key;
  }

  /** An error at this entry's line. */
  public InputException fault(String cause) {
    return new InputException(file.toString(), line, cause);
  }
}

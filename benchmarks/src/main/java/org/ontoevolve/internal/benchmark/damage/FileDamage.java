package org.ontoevolve.internal.benchmark.damage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** What a failing disk or a careless copy does to a file. */
enum FileDamage {
  ZEROED_BLOCK,
  FLIPPED_BIT,
  TRUNCATION;

  private static final int BLOCK = 4096;

  /** Changes the file at a random place, and returns the offset. */
  int inflict(Path file, Random random) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    while (true) {
      byte[] bytes = whole.clone();
      int at = random.nextInt(bytes.length);
      // Half of the truncations keep whole blocks, which SQLite takes for a smaller database.
      if (this == ZEROED_BLOCK || (this == TRUNCATION && random.nextBoolean())) {
        at -= at % BLOCK;
      }
      if (this == ZEROED_BLOCK) {
        Arrays.fill(bytes, at, Math.min(bytes.length, at + BLOCK), (byte) 0);
      } else if (this == FLIPPED_BIT) {
        bytes[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
      } else {
        bytes = Arrays.copyOf(bytes, at);
      }
      if (!Arrays.equals(bytes, whole)) {
        Files.write(file, bytes);
        return at;
      }
    }
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}

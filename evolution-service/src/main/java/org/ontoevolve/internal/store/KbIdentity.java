package org.ontoevolve.internal.store;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.NoSuchElementException;
import org.ontoevolve.error.InputException;

/** A knowledge base's name, and the random id that tells it from others of that name. */
record KbIdentity(String name, String id) {
  private static final SecureRandom RANDOM = new SecureRandom();

  static KbIdentity fresh(String name) {
    KbStore.checkName(name);
    return new KbIdentity(name, HexFormat.of().toHexDigits(RANDOM.nextLong()));
  }

  InputException taken() {
    return new InputException("there is already a knowledge base " + name);
  }

  NoSuchElementException deleted() {
    return new NoSuchElementException("the knowledge base " + name + " was deleted");
  }
}

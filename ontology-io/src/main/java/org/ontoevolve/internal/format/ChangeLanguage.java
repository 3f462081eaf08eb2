package org.ontoevolve.internal.format;

/** The languages of change files. */
public enum ChangeLanguage {
  PATCH,
  UPDATE,
  KGCL
}

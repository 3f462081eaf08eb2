package org.ontoevolve.internal.mergetext;

/**
 * The fewest whole lines that can come or go together, such as a clause, an axiom or an element. No
 * item ends within a string or between brackets.
 *
 * @param name what tells it from others though its code may change, or nothing
 * @param lead the empty lines above it
 * @param end the punctuation that depends on what follows it
 * @param remark the rest of its last line, with the comment if there is one
 */
record TextItem(ItemRole role, String name, String lead, String code, String end, String remark) {
  /** What the key of a comment starts with. */
  static final String COMMENT_KEY = "comment ";

  /** What an item is to its block, in the order in which new items follow one another there. */
  enum ItemRole {
    COMMENT,
    /** Starts a block that others are read with, such as a prefix or a closing bracket. */
    FRAME,
    /** Starts the block of a term. */
    HEAD,
    /** A statement that is a block by itself. */
    SINGLE,
    /** A further member of the list above it. */
    MEMBER,
    /** A keyword whose list follows. */
    KEYWORD,
    PART,
    CLOSE,
    /**
     * A whole statement without a subject's name, which goes with the term above it if it names
     * that.
     */
    UNNAMED;

    boolean startsBlock() {
      return this == FRAME || this == HEAD || this == SINGLE;
    }
  }

  /** A line whose role is still to be found, or a comment if it has no code. */
  static TextItem line(String lead, String line, int codeEnd) {
    String code = line.substring(0, codeEnd).stripTrailing();
    ItemRole role = code.isEmpty() ? ItemRole.COMMENT : ItemRole.PART;
    return new TextItem(role, "", lead, code, "", line.substring(code.length()));
  }

  boolean isComment() {
    return role == ItemRole.COMMENT;
  }

  String text() {
    return lead + lines();
  }

  String lines() {
    return code + end + remark + "\n";
  }

  String indent() {
    return code.substring(0, code.length() - code.stripLeading().length());
  }

  /** The same for this item in each version of its block. */
  String key() {
    if (isComment()) {
      return COMMENT_KEY + remark.strip();
    }
    return role == ItemRole.MEMBER || name.isEmpty() ? name + " " + code.strip() : name;
  }

  TextItem as(ItemRole newRole, String newName) {
    return new TextItem(newRole, newName, lead, code, end, remark);
  }

  TextItem withLead(String newLead) {
    return new TextItem(role, name, newLead, code, end, remark);
  }

  TextItem withRemark(String newRemark) {
    return new TextItem(role, name, lead, code, end, newRemark);
  }

  TextItem withCode(String newCode, String newEnd) {
    return new TextItem(role, name, lead, newCode, newEnd, remark);
  }

  /** This item with its last character as its end, if that is one of some signs. */
  TextItem endedBy(String signs) {
    if (code.isEmpty() || signs.indexOf(code.charAt(code.length() - 1)) < 0) {
      return this;
    }
    String rest = code.substring(0, code.length() - 1).stripTrailing();
    return withCode(rest, code.substring(rest.length()));
  }

  /** One item of this and the next. */
  TextItem joined(TextItem next) {
    return new TextItem(role, name, lead, lines() + next.lead + next.code, next.end, next.remark);
  }
}

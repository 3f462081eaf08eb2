package org.ontoevolve.internal.mergetext;

/** The labels after git's conflict markers, and how many characters make a marker. */
public record MarkerStyle(String oursLabel, String theirsLabel, int length) {
  /** Git's own length, with the plainest labels. */
  public static final MarkerStyle DEFAULT = new MarkerStyle("ours", "theirs", 7);

  /** The lines of both sides between markers. */
  String around(String ours, String theirs) {
    return line("<", oursLabel) + ours + line("=", "") + theirs + line(">", theirsLabel);
  }

  private String line(String sign, String label) {
    return (sign.repeat(length) + " " + label.replaceAll("\\R", " ")).strip() + "\n";
  }
}

package org.ontoevolve.internal.dlgp;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives each literal one spelling, so that {@code 5} and {@code "5"^^xsd:integer} are equal. */
final class DlgpLiterals {
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  private static final Map<String, Pattern> BARE =
      Map.of(
          XSD + "integer", Pattern.compile("[+-]?\\d+"),
          XSD + "decimal", Pattern.compile("[+-]?\\d*\\.\\d+"),
          XSD + "double", Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)[eE][+-]?\\d+"),
          XSD + "boolean", Pattern.compile("true|false"));

  private DlgpLiterals() {}

  /** A number or a truth value, as written. */
  static DlgpTerm bare(String text) {
    return new DlgpTerm(DlgpTerm.Kind.LITERAL, text);
  }

  static DlgpTerm string(String value) {
    return bare(quoted(value));
  }

  static DlgpTerm tagged(String value, String language) {
    return bare(quoted(value) + "@" + language.toLowerCase(Locale.ROOT));
  }

  static DlgpTerm typed(String value, String datatype) {
    Pattern form = BARE.get(datatype);
    if (form != null && form.matcher(value).matches()) {
      return bare(value);
    }
    return datatype.equals(XSD + "string")
        ? string(value)
        : bare(quoted(value) + "^^" + DlgpNames.bracketed(datatype));
  }

  private static String quoted(String value) {
    StringBuilder text = new StringBuilder("\"");
    for (int at = 0; at < value.length(); at++) {
      char c = value.charAt(at);
      int escape = DlgpSpelling.ESCAPED.indexOf(c);
      if (escape >= 0 && c != '\'') {
        text.append('\\').append(DlgpSpelling.ESCAPES.charAt(escape));
      } else if (Character.isISOControl(c)) {
        text.append("\\u%04X".formatted((int) c));
      } else {
        text.append(c);
      }
    }
    return text.append('"').toString();
  }
}

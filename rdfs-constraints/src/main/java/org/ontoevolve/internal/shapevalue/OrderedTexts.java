package org.ontoevolve.internal.shapevalue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;

/** Series of texts for the datatypes that cannot spell a placeholder's name. */
final class OrderedTexts {
  private static final DatatypeFactory XML = DatatypeFactory.newDefaultInstance();

  /** For each datatype of time, a value that nobody takes for a real one, where there is such. */
  private static final Map<String, String> FAR_OFF =
      Map.of(
          "date", "9999-12-31",
          "dateTime", "9999-12-31T00:00:00Z",
          "dateTimeStamp", "9999-12-31T00:00:00Z",
          "gYear", "9999",
          "gYearMonth", "9999-12",
          "time", "23:59:59",
          "gMonthDay", "--12-31",
          "gMonth", "--12",
          "gDay", "---31");

  private static final int MAX_DIGITS = 400;

  private OrderedTexts() {}

  /** Series that start at a datatype's usual placeholder. Not all their texts are well formed. */
  static List<IntFunction<String>> usual(String datatype) {
    String name = TermForms.localName(datatype);
    String farOff = FAR_OFF.get(name);
    if (farOff != null) {
      return List.of(step -> moved(XML.newXMLGregorianCalendar(farOff), -step));
    }
    return switch (name) {
      case "boolean" -> List.of(step -> String.valueOf(step > 0));
      case "duration", "dayTimeDuration" -> List.of(step -> "P" + step + "D");
      case "yearMonthDuration" -> List.of(step -> "P" + step + "M");
      case "hexBinary", "base64Binary" -> List.of(step -> String.format(Locale.ROOT, "%08d", step));
      case "language" -> List.of(step -> "und-x-" + step);
      default -> List.of(String::valueOf, step -> String.valueOf(-step));
    };
  }

  /** Series that lead away from each bound on both sides, and that lie between two numbers. */
  static List<IntFunction<String>> around(List<Node> bounds) {
    List<IntFunction<String>> series = new ArrayList<>();
    List<BigDecimal> numbers = new ArrayList<>();
    for (Node bound : bounds) {
      NodeValue value = NodeValue.makeNode(bound);
      String text = bound.getLiteralLexicalForm().strip();
      if (value.isNumber() && Double.isFinite(value.getDouble())) {
        BigDecimal number =
            value.isDecimal() ? value.getDecimal() : BigDecimal.valueOf(value.getDouble());
        if (number.precision() < MAX_DIGITS) {
          numbers.add(number);
          BigDecimal whole = number.setScale(0, RoundingMode.FLOOR);
          series.add(step -> whole.add(BigDecimal.valueOf(step)).toPlainString());
          series.add(step -> whole.subtract(BigDecimal.valueOf(step)).toPlainString());
        }
      } else if (value.hasDateTime()) {
        series.add(step -> moved(XML.newXMLGregorianCalendar(text), step));
        series.add(step -> moved(XML.newXMLGregorianCalendar(text), -step));
      } else if (value.isDuration()) {
        series.add(step -> value.getDuration().multiply(step + 1).toString());
      }
      series.add(step -> text + "0".repeat(value.isString() ? step : 0));
    }
    numbers.sort(null);
    for (int at = 1; at < numbers.size(); at++) {
      BigDecimal low = numbers.get(at - 1);
      BigDecimal gap = numbers.get(at).subtract(low);
      series.add(
          step ->
              low.add(gap.divide(BigDecimal.valueOf(step + 2L), MathContext.DECIMAL32))
                  .toPlainString());
    }
    return series;
  }

  /** A moment that is some steps of its smallest unit later. */
  private static String moved(XMLGregorianCalendar moment, int steps) {
    String unit =
        switch (moment.getXMLSchemaType().getLocalPart()) {
          case "dateTime", "time" -> "PT#S";
          case "gYear" -> "P#Y";
          case "gYearMonth", "gMonth" -> "P#M";
          default -> "P#D";
        };
    String sign = steps < 0 ? "-" : "";
    moment.add(XML.newDuration(sign + unit.replace("#", String.valueOf(Math.abs(steps)))));
    return moment.toXMLFormat();
  }
}

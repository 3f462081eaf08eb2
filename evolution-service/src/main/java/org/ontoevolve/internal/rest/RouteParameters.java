package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Parameter;
import java.lang.reflect.RecordComponent;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.LiveKb;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.ResolvableType;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.DataBinder;
import org.springframework.validation.FieldError;
import org.springframework.web.method.HandlerMethod;

/**
 * The values that a request gives to its route's parameters. These are the components of the
 * route's {@link ParameterObject} records: Spring binds them, springdoc describes them, and any
 * other name is refused. The servlet's own parameters are never read, since that would consume a
 * body which curl has sent as a form.
 */
final class RouteParameters implements DataBinder.ValueResolver {
  private final Map<String, Class<?>> declared = new LinkedHashMap<>();
  private final MultiValueMap<String, String> values = new LinkedMultiValueMap<>();

  RouteParameters(HandlerMethod route) {
    Arrays.stream(route.getMethod().getParameterTypes())
        .sorted(Comparator.comparing(type -> type == LiveKb.class))
        .<Class<?>>map(type -> type == LiveKb.class ? BranchParameter.class : type)
        .filter(RouteParameters::binds)
        .flatMap(type -> Arrays.stream(type.getRecordComponents()))
        .forEach(component -> declared.put(name(component), component.getType()));
  }

  static boolean binds(Class<?> type) {
    return type.isAnnotationPresent(ParameterObject.class);
  }

  private static String name(RecordComponent component) {
    String name = component.getAccessor().getAnnotation(Parameter.class).name();
    return name.isEmpty() ? component.getName() : name;
  }

  /** Adds the pairs of a query string or a form. */
  void addEncoded(String pairs) {
    for (String pair : pairs.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] sides = pair.split("=", 2);
        add(decode(sides[0]), sides.length == 1 ? "" : decode(sides[1]));
      }
    }
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "a parameter has a % without two hexadecimal digits; write % as %25");
    }
  }

  /** Adds a value. The name may have any case and dashes, so time-limit is timeLimit. */
  void add(String name, String value) {
    // SPARQL clients send all of these, since servers disagree.
    String plain = name.matches("output|results") ? "format" : name.replaceAll("[-_]", "");
    for (String known : declared.keySet()) {
      if (known.replace("-", "").equalsIgnoreCase(plain)) {
        values.add(known, value);
        return;
      }
    }
    throw new InputException(
        "unknown parameter '%s'; this route takes %s"
            .formatted(name, declared.isEmpty() ? "none" : String.join(", ", declared.keySet())));
  }

  /** Forgets the numbers, times and choices that a form has left empty. */
  void dropUnfilled() {
    declared.forEach(
        (name, type) -> {
          if (!Set.of(String.class, List.class, boolean.class).contains(type)
              && all(name).stream().allMatch(String::isEmpty)) {
            values.remove(name);
          }
        });
  }

  boolean declares(String name) {
    return declared.containsKey(name);
  }

  List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  /** One of the route's records, with the values so far. A bad one is an {@link InputException}. */
  <R> R bind(Class<R> type) {
    DataBinder binder = new DataBinder(null);
    RecordComponent[] components = type.getRecordComponents();
    binder.setTargetType(ResolvableType.forClass(type));
    binder.setNameResolver(parameter -> name(components[parameter.getParameterIndex()]));
    Arrays.stream(components).forEach(each -> ParameterEditor.register(binder, each.getType()));
    binder.construct(this);
    FieldError error = binder.getBindingResult().getFieldError();
    if (error != null) {
      Throwable expected = error.unwrap(TypeMismatchException.class).getMostSpecificCause();
      throw new InputException(
          "'%s' takes %s, not '%s'"
              .formatted(error.getField(), expected.getMessage(), error.getRejectedValue()));
    }
    return type.cast(binder.getTarget());
  }

  @Override
  public @Nullable Object resolveValue(String name, Class<?> type) {
    List<String> given = all(name);
    if (type == List.class) {
      return List.copyOf(given);
    }
    if (Set.copyOf(given).size() > 1) {
      throw givenTwice(name);
    }
    return given.stream().findFirst().orElse(type == boolean.class ? "false" : null);
  }

  static InputException givenTwice(String name) {
    return new InputException("'" + name + "' is given twice, with different values");
  }

  @Override
  public Set<String> getNames() {
    return values.keySet();
  }
}

package org.ontoevolve.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Code that was compiled against the release still compiles and links. See {@link Recording}. */
class ReleasedJavaApiTest {
  private static final Set<String> PACKAGES = Set.of("org.ontoevolve", "org.ontoevolve.error");

  @Test
  void everyReleasedTypeAndMemberKeepsItsSignature() throws IOException {
    Set<String> api = new TreeSet<>();
    new ClassFileImporter()
            .withImportOption(location -> !location.contains("/org/ontoevolve/internal/"))
            .importPackages("org.ontoevolve")
            .stream()
            .filter(type -> PACKAGES.contains(type.getPackageName()))
            .map(JavaClass::reflect)
            .filter(ReleasedJavaApiTest::isVisible)
            .forEach(
                type ->
                    describe(type).forEach(line -> api.add(brief(type.getName() + ": " + line))));
    Recording.assertKept("java-api.txt", api);
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static List<String> describe(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add(kind(type) + typeParameters(type.getTypeParameters()));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      lines.add("can be extended");
    }
    supertypes(type).forEach(parent -> lines.add("is a " + parent.getTypeName()));
    if (type.isRecord()) {
      lines.add(
          Stream.of(type.getRecordComponents())
              .map(part -> part.getGenericType().getTypeName() + " " + part.getName())
              .collect(Collectors.joining(", ", "components (", ")")));
    }
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        Enum<?> value = (Enum<?>) constant;
        lines.add("constant " + value.ordinal() + " " + value.name());
      }
    }
    Stream.concat(Stream.of(type.getFields()), Stream.of(type.getDeclaredFields()))
        .filter(field -> isVisible(field.getModifiers()) && !field.isEnumConstant())
        .forEach(field -> lines.add(field.toGenericString()));
    Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getMethods())
        .<Executable>flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !Recording.IS_ON || member.getDeclaringClass() == type)
        .forEach(member -> lines.add(signature(member)));
    return lines;
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    return type.isEnum() ? "enum" : "class";
  }

  private static Stream<Type> supertypes(Class<?> type) {
    Stream<Type> direct =
        Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    return Stream.concat(direct, parents.flatMap(ReleasedJavaApiTest::supertypes))
        .filter(parent -> parent != Object.class);
  }

  private static String signature(Executable member) {
    int modifiers =
        member.getModifiers()
            & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT);
    Type[] thrown = member.getGenericExceptionTypes();
    return Modifier.toString(modifiers)
        + typeParameters(member.getTypeParameters())
        + (member instanceof Method method
            ? " " + method.getGenericReturnType().getTypeName() + " " + method.getName()
            : " new")
        + "("
        + names(member.getGenericParameterTypes())
        + (member.isVarArgs() ? "...)" : ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return Stream.of(variables)
        .map(variable -> " <" + variable + " extends " + names(variable.getBounds()) + ">")
        .collect(Collectors.joining());
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static String brief(String line) {
    return line.replace("org.ontoevolve.", "").replace("java.lang.", "");
  }
}

package io.twinlight.method;

import io.twinlight.input.BadInputException;
import io.twinlight.input.Spelling;
import io.twinlight.method.Capabilities.Requirements;
import io.twinlight.solver.OrTools;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The methods that a run can choose from, by name. Immutable. */
public final class MethodCatalogue {
  /** Names go into options, file names and tables, so they hold nothing that needs quoting. */
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._+-]{0,63}");

  /**
   * No user's method has ever had one of these. Any other built-in name may have been a user's
   * first, so this list never grows.
   */
  private static final Set<String> RESERVED =
      Set.of("dsh", "dsh-literal", "dsh-plus", "opp-sdp", "ilp", "ilp-literal", "ilp-restorable");

  private final ClassLoader classLoader;
  private final Map<String, MethodProvider> providers = new TreeMap<>();
  private final Set<String> overridden = new HashSet<>();

  private MethodCatalogue(ClassLoader classLoader) {
    this.classLoader = classLoader;
    JavaMethods.in(classLoader).stream()
        .sorted(Comparator.comparing(provider -> !isBuiltIn(provider)))
        .forEach(this::add);
  }

  private MethodCatalogue(MethodCatalogue base, List<MethodProvider> more) {
    classLoader = base.classLoader;
    providers.putAll(base.providers);
    overridden.addAll(base.overridden);
    more.forEach(this::add);
  }

  /** These methods and others that are no Java class. */
  public MethodCatalogue plus(List<MethodProvider> more) {
    return new MethodCatalogue(this, more);
  }

  /** The methods that a class loader offers, such as an executor's with the job's jars. */
  public static MethodCatalogue of(ClassLoader classLoader) {
    return new MethodCatalogue(classLoader);
  }

  /** The methods on the class path and in these local jars. */
  public static MethodCatalogue withJars(List<Path> jars) {
    return of(JavaMethods.withJars(jars));
  }

  private void add(MethodProvider provider) {
    String origin = provider.origin();
    String name = provider.name();
    if (name == null || !NAME.matcher(name).matches()) {
      throw new BadInputException(
          "the method %s has the name '%s'. Use up to 64 letters, digits and . _ + -"
              .formatted(origin, name));
    }
    MethodProvider earlier = providers.put(name, provider);
    if (earlier == null) {
      return;
    }
    if (!isBuiltIn(earlier) || isBuiltIn(provider) || RESERVED.contains(name)) {
      throw new BadInputException(
          "the methods %s and %s are both named '%s'. Rename one"
              .formatted(earlier.origin(), origin, name));
    }
    overridden.add(name);
  }

  private static boolean isBuiltIn(MethodProvider provider) {
    return BuiltInMethod.class.isAssignableFrom(provider.type());
  }

  /** All names, sorted. */
  public List<String> names() {
    return List.copyOf(providers.keySet());
  }

  /**
   * Checks a choice of methods before any work starts.
   *
   * @throws BadInputException if there is none, a name is unknown or repeated, or its method cannot
   *     honour a requirement
   */
  public void require(List<String> names, Requirements requirements) {
    requireKnown(names);
    Optional<String> refusal = refusal(names, requirements);
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get());
    }
  }

  /** As {@link #require}, whatever the methods will be asked. */
  public void requireKnown(List<String> names) {
    if (names.isEmpty()) {
      throw new BadInputException(
          "no method is named. The methods are " + String.join(", ", names()));
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new BadInputException("the method '" + name + "' is listed twice");
      }
      provider(name);
    }
  }

  /** Why the first of these methods that cannot honour a requirement cannot. */
  public Optional<String> refusal(List<String> names, Requirements requirements) {
    return names.stream()
        .flatMap(
            name ->
                provider(name)
                    .capabilities()
                    .shortfall(requirements)
                    .map(reason -> "the method '" + name + "' " + reason)
                    .stream())
        .findFirst();
  }

  /** Names those of these methods that take the place of a built-in one. */
  public List<String> warnings(List<String> names) {
    return names.stream()
        .filter(overridden::contains)
        .map(
            name ->
                "'%s' means your method %s, not the built-in one. Rename yours to use both"
                    .formatted(name, provider(name).origin()))
        .toList();
  }

  /**
   * The revisions of these methods and of all others that have been revised, as a job may use those
   * without listing them.
   */
  public Map<String, Integer> revisions(List<String> names) {
    return providers.values().stream()
        .filter(
            each -> names.contains(each.name()) || each.revision() != MethodProvider.FIRST_REVISION)
        .collect(Collectors.toMap(MethodProvider::name, MethodProvider::revision));
  }

  /**
   * Loads the native code that these methods need, so that its failure is not blamed on each row.
   */
  public void loadNativeCode(List<String> names) {
    if (names.stream()
        .anyMatch(name -> UsesOrTools.class.isAssignableFrom(provider(name).type()))) {
      OrTools.load();
    }
  }

  public ClassLoader classLoader() {
    return classLoader;
  }

  public MethodProvider provider(String name) {
    MethodProvider provider = providers.get(name);
    if (provider == null) {
      throw new BadInputException(
          "unknown method '%s'.%s The methods are %s. One of your own is a .py file, or needs --jars, and a line in the jar's META-INF/services/%s"
              .formatted(
                  name,
                  Spelling.hint(name, names()),
                  String.join(", ", names()),
                  Method.class.getName()));
    }
    return provider;
  }
}

package io.twinlight.method;

import io.twinlight.input.BadInputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;

/** Finds the methods that {@link ServiceLoader} offers, ours and users' alike. */
final class JavaMethods {
  private record Provider(
      String name, int revision, Capabilities capabilities, ServiceLoader.Provider<Method> service)
      implements MethodProvider {
    @Override
    public Method create() {
      return service.get();
    }

    @Override
    public Class<?> type() {
      return service.type();
    }
  }

  private JavaMethods() {}

  static List<MethodProvider> in(ClassLoader classLoader) {
    try {
      return ServiceLoader.load(Method.class, classLoader).stream()
          .map(JavaMethods::provider)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException(
          "a method cannot be loaded: %s. It must be a public class with a public constructor"
                  .formatted(e.getCause() == null ? e : e.getMessage() + ": " + e.getCause())
              + " without parameters, built for this Java, with its libraries in --jars",
          e);
    }
  }

  private static MethodProvider provider(ServiceLoader.Provider<Method> service) {
    try (Method method = service.get()) {
      return new Provider(method.name(), method.revision(), method.capabilities(), service);
    } catch (RuntimeException e) {
      throw new BadInputException(
          "the method %s cannot give its name and what it can do: %s"
              .formatted(service.type().getName(), e),
          e);
    }
  }

  /** The class path of this thread, with these local jars. */
  static ClassLoader withJars(List<Path> jars) {
    ClassLoader parent = Thread.currentThread().getContextClassLoader();
    URL[] urls = jars.stream().map(JavaMethods::readable).toArray(URL[]::new);
    return jars.isEmpty() ? parent : new URLClassLoader(urls, parent);
  }

  /** A class loader would pass over a missing or damaged jar in silence. */
  private static URL readable(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw new BadInputException("--jars: " + jar + ": no such file");
    }
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new BadInputException("--jars: " + jar + " is not a jar: " + e.getMessage(), e);
    }
  }
}

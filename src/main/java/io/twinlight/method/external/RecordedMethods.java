package io.twinlight.method.external;

import io.twinlight.input.BadInputException;
import io.twinlight.input.UserFiles;
import io.twinlight.method.MethodCatalogue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The external methods of a folder, for a command that may solve with them again. */
public final class RecordedMethods {
  private final ExternalMethods recorded;
  private final MethodCatalogue known;
  private final Map<String, String> given = new LinkedHashMap<>();

  /** Takes the methods that the user has named. A Python file's path says where that is now. */
  public RecordedMethods(ExternalMethods recorded, MethodCatalogue known, List<String> written) {
    this.recorded = recorded;
    this.known = known;
    MethodFiles files = new MethodFiles(UserFiles.standard(), known, null);
    for (String each : written) {
      String name = files.nameOf(each);
      given.put(recorded.byName().containsKey(name) ? name : each, each);
    }
  }

  /** The methods that the user has named, as the rows have them. */
  public List<String> namesGiven() {
    return List.copyOf(given.keySet());
  }

  /** Reads the files of these methods as they are now, with a warning for each change. */
  public MethodChoice readAgain(List<String> names, Optional<String> python) {
    ExternalMethods now = ExternalMethods.NONE;
    for (Map.Entry<String, ExternalMethod> each : recorded.only(names).byName().entrySet()) {
      now = now.plus(readAgain(each.getKey(), each.getValue(), python));
    }
    return new MethodChoice(names, now, now.changesSince(recorded, names));
  }

  private ExternalMethods readAgain(String name, ExternalMethod method, Optional<String> python) {
    MethodFiles files =
        new MethodFiles(UserFiles.standard(), known, python.orElse(method.python()));
    try {
      files.addAgain(name, method, given.getOrDefault(name, name));
    } catch (BadInputException e) {
      throw new BadInputException(
          "the method '%s' cannot solve again: %s%s"
              .formatted(
                  name,
                  e.getMessage(),
                  method.form() == ExternalMethod.Form.PYTHON
                      ? " If it has moved, give its path to --method"
                      : ""),
          e);
    }
    return files.choice(List.of(name)).external();
  }
}

package io.twinlight.command;

import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;

/** Prints what a user should know although the command goes on. */
public final class Warnings {
  private Warnings() {}

  public static void print(List<String> warnings, CommandSpec command) {
    warnings.forEach(warning -> command.commandLine().getErr().println("warning: " + warning));
  }

  /** Prints each as it comes. */
  public static Consumer<String> of(CommandSpec command) {
    return warning -> print(List.of(warning), command);
  }
}

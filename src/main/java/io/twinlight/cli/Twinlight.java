package io.twinlight.cli;

import static io.twinlight.command.ExitStatus.BAD_INPUT;
import static io.twinlight.command.ExitStatus.DONE;
import static io.twinlight.command.ExitStatus.FAILED;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Streams;
import io.twinlight.input.BadInputException;
import io.twinlight.kind.Kind;
import io.twinlight.output.provenance.BuildVersion;
import io.twinlight.spark.SparkFailure;
import io.twinlight.spark.SparkRuntime;
import io.twinlight.spark.Submission;
import io.twinlight.spark.query.QuickestRowEngine;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point. Commands print through their {@link CommandLine}'s writers: results to {@code
 * getOut()}, progress and warnings to {@code getErr()}.
 */
@Command(
    name = "twinlight",
    description = "Finds the cheapest multicast designs that survive a fibre cut.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Twinlight.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    usageHelpWidth = 100)
public final class Twinlight {
  private static final String LOG_SETTINGS = "log4j2.configurationFile";

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show Spark's log, and the stack trace of an error.")
  private boolean verbose;

  private final Consumer<OutOfMemoryError> onLackOfMemory;

  private Twinlight(Consumer<OutOfMemoryError> onLackOfMemory) {
    this.onLackOfMemory = onLackOfMemory;
  }

  /**
   * Runs one command line and ends the JVM with its status. Where a host has a Spark running, as in
   * a managed job, the JVM lives on, and a status other than 0 becomes an exception.
   */
  public static void main(String[] args) {
    // A main that the JVM itself has called has no host, and need not load Spark to ask.
    boolean called = StackWalker.getInstance().walk(Stream::count) > 1;
    if (called && SparkRuntime.isRunning()) {
      int status = run(args);
      if (status != DONE) {
        throw new IllegalStateException("twinlight ended with status " + status);
      }
      return;
    }
    System.getProperties().putIfAbsent(LOG_SETTINGS, "classpath:io/twinlight/log4j2.properties");
    if (args.length > 0 && args[0].equals("run")) {
      SchedulerSignals.stopOnWarning();
    }
    MemoryWatch memory = new MemoryWatch();
    memory.start();
    PrintWriter err = utf8(FileDescriptor.err);
    exit(new Twinlight(memory::report).runCommand(utf8(FileDescriptor.out), err, args), err);
  }

  private static void exit(int status, PrintWriter err) {
    Submission submission = Submission.current();
    if (status == BAD_INPUT && submission.isSupervised()) {
      err.println("Ending with status 0, or --supervise would repeat this without end.");
      System.exit(DONE);
    } else if (status != DONE || !submission.exists()) {
      System.exit(status);
    } else if (submission.isOnYarn()) { // It counts a driver that calls exit as failed.
      SparkRuntime.registerWithYarn();
    }
  }

  /**
   * Runs one command line inside a program, such as a notebook, and returns its exit status. It
   * prints to {@link System#out} and {@link System#err}. A Spark that is running is used, and is
   * left running with its settings as they were.
   */
  public static int run(String... args) {
    return execute(
        new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args);
  }

  /** Does what {@link #run} does, with results to one writer, and messages to the other. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    return new Twinlight(lack -> err.println(MemoryWatch.advice(lack))).runCommand(out, err, args);
  }

  private int runCommand(PrintWriter out, PrintWriter err, String... args) {
    int status =
        commandLine()
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false) // A node's name may start with '@'.
            .setExecutionStrategy(this::dispatch)
            .setParameterExceptionHandler((fault, unused) -> reportUsage(fault))
            .setExecutionExceptionHandler((fault, command, unused) -> report(fault, err))
            .execute(args);
    boolean outputLost = out.checkError();
    err.flush();
    return outputLost && status == DONE ? FAILED : status;
  }

  private CommandLine commandLine() {
    CommandLine commandLine = new CommandLine(this);
    Streams.concat(
            Stream.of(new RunCommand(), new StatusCommand(), new MergeCommand()),
            Kind.all().flatMap(kind -> kind.commands(QuickestRowEngine::new).stream()),
            Stream.of(
                new PlaceCommand(),
                new AuditCommand(),
                new ReportCommand(),
                new FigureCommand(),
                new CompareCommand(),
                new ContrastCommand(),
                new TopologyCommand(),
                new CommandLine.HelpCommand()))
        .forEach(commandLine::addSubcommand);
    return commandLine;
  }

  private int dispatch(ParseResult parsed) {
    if (verbose) {
      System.setProperty("twinlight.log.level", "info");
    }
    if (parsed.originalArgs().isEmpty()) {
      CommandLine command = parsed.commandSpec().commandLine();
      command.usage(command.getErr());
      return BAD_INPUT;
    }
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (Error e) { // The command line reports only exceptions.
      if (!reportLackOfMemory(e)) {
        throw e;
      }
      return FAILED;
    }
  }

  private static int reportUsage(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    PrintWriter err = command.getErr();
    String message =
        fault.getCause() instanceof BadInputException cause
            ? cause.getMessage()
            : fault.getMessage();
    err.println("twinlight: " + String.valueOf(message).replaceFirst("^Error: ", ""));
    UnmatchedArgumentException.printSuggestions(fault, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private int report(Exception thrown, PrintWriter err) {
    if (reportLackOfMemory(thrown)) {
      return FAILED;
    }
    Exception fault = SparkFailure.is(thrown) ? SparkFailure.explain(thrown) : thrown;
    boolean explained = fault instanceof BadInputException || fault instanceof UncheckedIOException;
    err.println("twinlight: " + (explained ? fault.getMessage() : "unexpected error: " + fault));
    if (verbose || !explained) {
      fault.printStackTrace(err);
    }
    return fault instanceof BadInputException ? BAD_INPUT : FAILED;
  }

  private boolean reportLackOfMemory(Throwable failure) {
    OutOfMemoryError lack = MemoryWatch.causeOf(failure);
    if (lack != null) {
      onLackOfMemory.accept(lack);
    }
    return lack != null;
  }

  /** Bypasses {@code System.out}, which would follow the locale and hide failed writes. */
  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"twinlight " + BuildVersion.current()};
    }
  }
}

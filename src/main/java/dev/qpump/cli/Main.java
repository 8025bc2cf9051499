package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.cli.commands.CommandParser;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.Job;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Pipe;
import dev.qpump.protocol.UndecidedException;
import dev.qpump.segments.NoCoverException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts a command, and turns every failure into one message and an exit status. */
public final class Main {
    private Main() {}

    /** Runs the command line and exits. */
    public static void main(String[] arguments) {
        System.exit(run(Console.standard(), arguments));
    }

    /** Runs the command line, and returns its exit status. */
    public static int run(Console console, String... arguments) {
        return run(console, arguments, job -> {});
    }

    static int run(Console console, String[] arguments, Consumer<Job> prepare) {
        try {
            return dispatch(console, arguments, prepare);
        } catch (ParameterException e) {
            return usageError(console, e);
        } catch (BadInputException e) {
            return fail(console, Exit.BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (UndecidedException | NoCoverException e) {
            return fail(console, Exit.NO_ANSWER, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            return inputOutputError(console, e);
        } catch (UncheckedIOException e) {
            return inputOutputError(console, Objects.requireNonNull(e.getCause()));
        } catch (OutOfMemoryError e) {
            return fail(
                    console,
                    Exit.BAD_INPUT,
                    "the job is past the memory limit of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; raise it with QPUMP_JAVA_OPTS=-Xmx8g, for example");
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            // Left to the JVM these would exit with 1, which means that a claim is false.
            StackTraceElement[] trace = e.getStackTrace();
            return fail(
                    console,
                    Exit.INTERNAL_ERROR,
                    "internal error, please report it: " + e + (trace.length > 0 ? " at " + trace[0] : ""));
        }
    }

    private static int dispatch(Console console, String[] arguments, Consumer<Job> prepare) throws IOException {
        CommandParser parser = new CommandParser(arguments);
        CommandLine root = parser.root();
        ParseResult parsed = root.parseArgs(arguments);
        ParseResult innermost = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        CommandLine command = innermost.commandSpec().commandLine();
        boolean help = parsed.isUsageHelpRequested() || innermost.isUsageHelpRequested();
        if (help || parsed.isVersionHelpRequested() || innermost.isVersionHelpRequested()) {
            PrintWriter out = new PrintWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8));
            out.print(help ? command.getUsageMessage(CommandLine.Help.Ansi.OFF) : "qpump " + version() + "\n");
            out.flush();
            return Exit.OK;
        }
        Job job = parser.jobOf(command);
        if (job == null) {
            console.errors().print(root.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Exit.BAD_INPUT;
        }
        prepare.accept(job);
        return job.execute(console, innermost.matchedOptionValue("--format", ""));
    }

    private static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    private static int inputOutputError(Console console, IOException e) {
        return e instanceof Pipe.ReaderGone
                ? Exit.OK
                : fail(console, Exit.BAD_INPUT, "input or output failed: " + e.getMessage());
    }

    private static int usageError(Console console, ParameterException e) {
        String message = String.valueOf(e.getMessage());
        if (e instanceof UnmatchedArgumentException unmatched) {
            message = CommandParser.complaintAbout(unmatched.getUnmatched().get(0), e.getCommandLine());
        }
        return fail(
                console,
                Exit.BAD_INPUT,
                message + "\nTry '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }

    private static int fail(Console console, int status, String message) {
        console.errors().println("qpump: " + message);
        return status;
    }
}

package dev.qpump.cli.streams;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * The three standard streams of one run.
 *
 * @param in standard input
 * @param out results
 * @param errors progress, warnings and errors
 */
public record Console(InputStream in, OutputStream out, PrintStream errors) {
    public static Console standard() {
        PrintStream errors = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        return new Console(System.in, new FileOutputStream(FileDescriptor.out), errors);
    }

    /** Prints a warning. */
    public void warn(String message) {
        errors.println("qpump: warning: " + message);
    }

    /** Prints a remark on what is happening. */
    public void note(String message) {
        errors.println("qpump: " + message);
    }
}

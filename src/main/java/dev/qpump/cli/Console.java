package dev.qpump.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The three standard streams of one run.
 *
 * @param in standard input
 * @param out results
 * @param errors progress, warnings and errors
 */
public record Console(InputStream in, OutputStream out, PrintStream errors) {
    /** Prints a warning. */
    void warn(String message) {
        errors.println("qpump: warning: " + message);
    }

    /** Prints a remark on what is happening. */
    void note(String message) {
        errors.println("qpump: " + message);
    }
}

package dev.iir.diagnostic;

import java.nio.file.Path;

/**
 * One problem with one file.
 *
 * @param severity whether the problem fails the build
 * @param file the spec, or the file that could not be read or written
 * @param line counted from 1
 * @param column counted from 1
 * @param problem what is wrong
 * @param cure what to do about it
 */
public record Diagnostic(Severity severity, Path file, int line, int column, String problem, String cure) {
    /** An error fails the build; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** Keeps both texts to one line, since they quote the user's file. */
    public Diagnostic {
        problem = oneLine(problem);
        cure = oneLine(cure);
    }

    /** Returns the problem and the cure without their place, as an IDE's marker shows them. */
    public String message() {
        return problem + "; " + cure;
    }

    /** Returns the log line {@code file:line:column: problem; cure}. */
    @Override
    public String toString() {
        return file + ":" + line + ":" + column + ": " + message();
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }
}

package org.unmask.cli;

import java.io.PrintWriter;
import org.unmask.analysis.result.Result;

/** Prints a result for a person at a terminal. */
final class ConsoleSummary {
    private ConsoleSummary() {}

    static void print(Result result, PrintWriter out) {
        out.println(result.title());
        result.sections().forEach(section -> section.findings().forEach(out::println));
        result.warnings().forEach(warning -> out.println("Warning: " + warning));
    }
}

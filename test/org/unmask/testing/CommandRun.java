package org.unmask.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.unmask.cli.Main;

/** One run of the command line, in this process. */
public record CommandRun(int status, String out, String err) {
    public static CommandRun of(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), words);
        return new CommandRun(status, out.toString(), err.toString());
    }
}

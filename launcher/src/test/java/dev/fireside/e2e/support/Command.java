package dev.fireside.e2e.support;

import dev.fireside.launcher.Fireside;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command of the command line did. */
public record Command(int status, String out, String err) {
    public static Command run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Fireside.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Command(status, out.toString(), err.toString());
    }

    /** The output without its line breaks. */
    public String prose() {
        return out.replaceAll("\\s+", " ");
    }
}

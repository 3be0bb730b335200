package dev.fireside.launcher.serve;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code fireside serve}. */
@Command(
        name = "serve",
        description =
                "Run the gateway and the four services, on embedded PostgreSQL unless FIRESIDE_DATABASE_URL is set.")
public final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Listening listening = new Listening();

    @Mixin
    private DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        try (Server server = new Server(out)) {
            Server.Running running = listening.start(server, data.folder());
            out.println("Fireside is ready at " + running.url() + ", and its API at " + running.url() + "/docs");
            out.println("Sign in with the token in " + running.tokenSource() + ". Stop with Ctrl-C.");
            server.awaitStop();
        }
        return 0;
    }
}

package dev.fireside.launcher.demo;

import dev.fireside.launcher.client.ApiClient;
import dev.fireside.launcher.serve.Listening;
import dev.fireside.launcher.serve.Server;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code fireside demo}. */
@Command(name = "demo", description = "Serve three simulated boilers that have weeks of history and keep running.")
public final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Listening listening = new Listening();

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("fireside-demo");

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        try (Server server = new Server(out)) {
            Server.Running running = listening.start(server, folder);
            Demo demo = new Demo(new ApiClient(running.url(), running.token()), Clock.systemUTC(), out::println);
            server.closeFirst(demo);
            try {
                demo.start();
            } catch (CancellationException stoppedWhileLoading) {
                out.println("Stopping. The next start goes on loading.");
                return 0;
            }
            String token = URLEncoder.encode(running.token(), StandardCharsets.UTF_8);
            out.println("The demo is ready. This link signs you in:");
            out.println("  " + running.url() + "/#token=" + token);
            out.println("Accept advice to blow, and the simulated boiler blows. Stop with Ctrl-C.");
            server.awaitStop();
        }
        return 0;
    }
}

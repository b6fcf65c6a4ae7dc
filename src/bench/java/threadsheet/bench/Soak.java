package threadsheet.bench;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import threadsheet.functions.Cell;
import threadsheet.server.Client;
import threadsheet.server.Sandbox;

/** A million checked calls on eight connections to one server, whose memory must stay flat. */
public final class Soak {
    private static final int CONNECTIONS = 8;
    private static final int STAGES = 10;
    private static final int CALLS_A_STAGE = 100_000;
    private static final double MOST_GROWTH = 1.1;

    private Soak() {}

    public static void main(String[] arguments) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        try (Scratch scratch = new Scratch();
                Sandbox sandbox = new Sandbox(scratch.path())) {
            long server = sandbox.start().pid();
            List<Client> clients =
                    Stream.generate(sandbox::client).limit(CONNECTIONS).toList();
            double[] resident = new double[STAGES];
            for (int stage = 0; stage < STAGES; stage++) {
                AtomicInteger next = new AtomicInteger(stage * CALLS_A_STAGE);
                int end = next.get() + CALLS_A_STAGE;
                for (Future<Integer> done : threads.invokeAll(
                        clients.stream().map(client -> calls(client, next, end)).toList())) {
                    done.get();
                }
                resident[stage] = ServerBenchmark.residentMegabytes(server);
                System.out.printf(Locale.ROOT, "%,9d right answers, server resident %.0f MB%n", end, resident[stage]);
            }
            clients.forEach(Client::close);
            // The first stages include the compiler's own growth.
            if (sandbox.discovery().pid() != server || resident[STAGES - 1] > MOST_GROWTH * resident[2]) {
                throw new AssertionError("The server was replaced, or its memory grew");
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private static Callable<Integer> calls(Client client, AtomicInteger next, int end) {
        return () -> {
            for (int row = next.getAndIncrement(); row < end; row = next.getAndIncrement()) {
                Rows.check(row, client.call("UN_PD_MAX", List.of(Cell.of(Rows.callout(row)))));
            }
            return end;
        };
    }
}

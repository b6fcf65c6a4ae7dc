package threadsheet.bench;

import java.util.Arrays;

/** Times work. Other programs only ever add to a time, so the best of several rounds is the one kept. */
final class Stopwatch {
    interface Work {
        void run() throws Exception;
    }

    private Stopwatch() {}

    static double milliseconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    /** The best time of each piece of work. They take turns, so that a slow spell falls on all alike. */
    static double[] best(int rounds, Work... works) throws Exception {
        double[] best = new double[works.length];
        Arrays.fill(best, Double.MAX_VALUE);
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < works.length; i++) {
                best[i] = Math.min(best[i], milliseconds(works[i]));
            }
        }
        return best;
    }
}

package threadsheet.bench;

import java.util.Locale;

/** Prints the figures of every benchmark in one form. */
final class Report {
    private Report() {}

    /** A figure beside its baseline from the same run, and the highest ratio that we aim for. */
    static void ratio(String work, double measured, double baseline, String unit, double aim) {
        double ratio = measured / baseline;
        System.out.printf(
                Locale.ROOT,
                "%-58s %9.2f %-3s baseline %9.2f  ratio %5.2f  aim %s%s%n",
                work,
                measured,
                unit,
                baseline,
                ratio,
                aim,
                ratio <= aim ? "" : "  MISSED");
    }

    /** A figure with no baseline, and the highest value that we aim for. */
    static void figure(String work, double measured, String unit, double aim) {
        System.out.printf(
                Locale.ROOT,
                "%-58s %9.2f %-3s aim %s%s%n",
                work,
                measured,
                unit,
                aim,
                measured <= aim ? "" : "  MISSED");
    }
}

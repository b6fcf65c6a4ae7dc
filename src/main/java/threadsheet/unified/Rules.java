package threadsheet.unified;

import threadsheet.thread.Limit;
import threadsheet.thread.Rule;

/** The steps of the calculation as the working words them, each with its paragraph. */
final class Rules {
    static final Rule SIZE = new Rule("Basic major diameter D", "the nominal size", "6.1");
    static final Rule PITCH = new Rule("Pitch P", "1 / {}", "10.1(c)");

    static final Rule ONE_DIAMETER = new Rule("Standard length of engagement LE", "one diameter", "5.2");
    static final Rule NINE_PITCHES = new Rule("Standard length of engagement LE", "9 / {}", "5.2");
    static final Rule STEPPED_DIAMETER = new Rule("Diameter for tolerance", "the column that holds {}", "Table D-5");
    static final Rule DIAMETER_TERM = new Rule("Diameter term", "0.0015 x cbrt({})", "5.8.1(c)");
    static final Rule ENGAGEMENT_TERM = new Rule("Engagement term", "0.0015 x sqrt({})", "5.8.1(c)");
    static final Rule PITCH_TERM = new Rule("Pitch term", "0.015 x cbrt({}^2)", "5.8.1(c)");
    static final Rule TD2 = new Rule("Class 2A tolerance Td2", "{} + {} + {}", "5.8.1(c)");
    static final Rule SPECIAL_TERM = new Rule("Special engagement term", "0.0015 x sqrt({})", "5.2");
    static final Rule SPECIAL_TD2 = new Rule("Td2 for the special engagement (SE)", "{} + {} + {}", "5.2");
    static final Rule LONG_TD2 = new Rule("Td2 for the long engagement (SE)", "1.25 x {}", "Table D-5, note (c)");
    static final Rule TOLERANCE_2A = new Rule("Pitch diameter tolerance", "Td2, with all six places", "5.8.1(c)");
    static final Rule EXTERNAL_TOLERANCE = new Rule("Pitch diameter tolerance", "{} x {}", "5.8.1(c)");
    static final Rule INTERNAL_TOLERANCE = new Rule("Pitch diameter tolerance", "{} x {}", "5.8.2(b)");
    static final Rule ALLOWANCE = new Rule("Allowance", "0.3 x {}", "5.8.1(a)");
    static final Rule NO_ALLOWANCE = new Rule("Allowance", "none in this class", "5.1");
    static final Rule MAJOR_TOLERANCE = new Rule("Major diameter tolerance", "{} x cbrt({}^2)", "5.8.1(b)");

    static final Rule MINOR_FORMULA =
            new Rule("Minor tolerance by formula", "0.05 x cbrt(P^2) + 0.03 x {} / {} - 0.002", "5.8.2(c)");
    static final Rule MINOR_BOUNDED =
            new Rule("Minor diameter tolerance", "{}, but at most 0.394 P = {} and at least {}", "5.8.2(c)");
    static final Rule MINOR_QUARTER = new Rule("Minor diameter tolerance", "0.25 x {} - 0.4 x {}^2", "5.8.2(c)");
    static final Rule MINOR_COARSE = new Rule("Minor diameter tolerance", "0.15 x {}", "5.8.2(c)");

    static final Rule EXTERNAL_MAJOR_MAX = Rule.of(Limit.MAJOR_MAX, "{} - {}", "8.3.1(a)");
    static final Rule EXTERNAL_MAJOR_MIN = Rule.of(Limit.MAJOR_MIN, "{} - {}", "8.3.1(b)");
    static final Rule EXTERNAL_PITCH_MAX = Rule.of(Limit.PITCH_MAX, "{} - {}", "8.3.1(c)");
    static final Rule EXTERNAL_PITCH_MIN = Rule.of(Limit.PITCH_MIN, "{} - {}", "8.3.1(d)");
    static final Rule EXTERNAL_MINOR_MAX = Rule.of(Limit.MINOR_MAX, "{} - {}", "8.3.1(e)");
    static final Rule UNR_MINOR_MAX_1989 = Rule.of(Limit.MINOR_MAX, "{} - {} - {}", "8.3.1(e)");
    static final Rule EXTERNAL_MINOR_MIN = Rule.of(Limit.MINOR_MIN, "for reference: {} - {}", "8.3.1(f)");

    static final Rule BASIC_MINOR = new Rule("Basic minor diameter", "{} - {}", "10.1(s)");
    static final Rule INTERNAL_MAJOR_MAX = Rule.of(Limit.MAJOR_MAX, "for reference: {} + {} + {}", "5.8.2(a)");
    static final Rule INTERNAL_MAJOR_MIN = Rule.of(Limit.MAJOR_MIN, "the basic major diameter", "8.3.2(b)");
    static final Rule INTERNAL_PITCH_MIN = Rule.of(Limit.PITCH_MIN, "{} - {}", "8.3.2(c)");
    static final Rule INTERNAL_PITCH_MAX = Rule.of(Limit.PITCH_MAX, "{} + {}", "8.3.2(d)");
    static final Rule INTERNAL_MINOR_MIN = Rule.of(Limit.MINOR_MIN, "basic minor diameter", "8.3.2(e)");
    static final Rule INTERNAL_MINOR_MAX = Rule.of(Limit.MINOR_MAX, "{} + {}", "8.3.2(f)");

    private static final String PRINTED = "as printed; the rule gives {}";
    static final Rule PRINTED_ALLOWANCE = new Rule("Allowance", PRINTED, "1989 tables");
    static final Rule PRINTED_PITCH_TOLERANCE = new Rule("Pitch diameter tolerance", PRINTED, "Table 3");
    static final Rule PRINTED_MINOR_MAX = Rule.of(Limit.MINOR_MAX, PRINTED, "1989 tables");

    private Rules() {}
}

package threadsheet.unified;

import static org.assertj.core.api.Assertions.assertThat;
import static threadsheet.Formulas.shown;

import org.junit.jupiter.api.Test;
import threadsheet.Tabled;
import threadsheet.thread.Edition;
import threadsheet.thread.Limit;

/** The examples that ASME B1.1-2003 prints in sections 5 to 7. These need no shared data. */
class WorkedExamplesTest {
    @Tabled("""
            5.1      | UN_ALLOWANCE(2.0625,12,'2A')                                    | 0.0018
            5.3.1(b) | UN_ADDED_ALLOWANCE('0.5000-13UNC-SE2B')                         | 0.0025
            5.3.1(c) | UN_ADDED_ALLOWANCE('0.3750-24UNF-SE2A')                         | 0.0025
            5.3.2    | UN_ADDED_ALLOWANCE('0.3750-24UNF-2A',,,,,'standard')            | 0.0044
            6.4(a)   | UN_MAJOR_MIN('1/4-24 UNS-3A (21)')                              | 0.2428
            6.4(a)   | UN_PD_MAX('1/4-24 UNS-3A (21)')                                 | 0.2229
            6.4(a)   | UN_PD_MIN('1/4-24 UNS-3A (21)')                                 | 0.2201
            6.4(b)   | UN_MAJOR_MIN('0.495 - 20 UNS-3A (21)')                          | 0.4869
            6.4(b)   | UN_PD_MAX('0.495 - 20 UNS-3A (21)')                             | 0.4625
            6.4(b)   | UN_PD_MIN('0.495 - 20 UNS-3A (21)')                             | 0.4593
            6.4(c)   | UN_MINOR_MIN('1.200 - 10 UNS-2B (21)')                          | 1.092
            6.4(c)   | UN_MINOR_MAX('1.200 - 10 UNS-2B (21)')                          | 1.113
            6.4(c)   | UN_PD_MIN('1.200 - 10 UNS-2B (21)')                             | 1.135
            6.5.1(a) | UN_PD_MAX('7/16-24 Unified Form SPL-EXT (22)')                  | #N/A
            6.5.1(b) | UN_MINOR_MIN('1/2-13 Unified Form SPL-INT (22)')                | #N/A
            6.5.2(a) | UN_PD_MIN('3/4-0.0625P-0.1875L (3 STARTS) UNF SPL-EXT (23)')    | #N/A
            6.5.2(b) | UN_PD_MAX('3/4-16-0.1875L (3 STARTS) UNF-2A (21)')              | 0.7079
            6.5.3    | UN_MAJOR_MAX('7/8-18 SPL 60 deg Form-EXT (22)')                 | #N/A
            6.6(a)   | UN_PD_MAX('1/2-13 UNC-SE2A (23) LE 1.00',,,,1989)               | 0.4485
            6.6(a)   | UN_PD_MIN('1/2-13 UNC-SE2A (23) LE 1.00',,,,1989)               | 0.4423
            6.6      | UN_PD_MIN('1/2-13 UNC-SE2A (23)')                               | #N/A
            6.6.1    | ROUND(UN_PD_MAX('1/2-13 UNC-SE2B LG 1.00',,,,1989)+0.0025,4)    | 0.4606
            6.6.1    | ROUND(UN_MINOR_MAX('1/2-13 UNC-2B')+0.0025,3)                   | 0.437
            6.6.1    | ROUND(UN_MAJOR_MIN('3/8-24 UNF-2A')-0.0025,4)                   | 0.3642
            6.6.2(a) | ROUND(UN_PD_MAX('1/2-13','2B')+UN_ADDED_ALLOWANCE('1/2-13','2B',,,'standard'),4) | 0.4623
            6.6.2(b) | ROUND(UN_PD_MIN('3/8-24','2A')-UN_ADDED_ALLOWANCE('3/8-24','2A',,,'standard'),4) | 0.3386
            6.6.3(a) | UN_PD_MIN('0.500-20 UNF-3A SPL (21) LG 1.00 SPL')               | 0.4643
            6.6.3(b) | UN_PD_MAX('0.500-20 UNF-3B SPL (21) LG 1.00 SPL')               | 0.4717
            6.7(a)   | UN_MAJOR_MAX('3/8-24 UNF-3A MOD (21)')                          | #N/A
            6.7(b)   | UN_MINOR_MIN('1 1/2-10 UNS-3B MOD (21)')                        | #N/A
            6.7(b)   | UN_PD_MIN('1 1/2-10 UNS-3B MOD (21)')                           | 1.435
            6.7(b)   | UN_PD_MAX('1 1/2-10 UNS-3B MOD (21)')                           | 1.4412
            7.5.1    | THREAD_BEFORE_COATING('3/8-16 UNC-2A (21) AFTER COATING',0.0002,0.0003) | 0.3731,0.3639,0.3319,0.3279
            7.5.2    | THREAD_BEFORE_COATING('1/2-13 UNC-3A (22)',0.0004)              | 0.4988,0.4883,0.4476,0.4447
            7.5.2    | UN_MAX_COATING('1/2-13 UNC-2A')                                 | 0.000375
            Table 19 | UN_ANGLE_VARIATION({80,44,36,28,12,11.5,9,4})                   | 180,110,95,80,50,50,50,40
            9.1.5    | UN_ANGLE_VARIATION({100,30,3})                                  | 220,85,35
            Table C-3| INDEX(UN_FORM(72,'mm'),1,2)&' '&INDEX(UN_FORM(32,'mm'),2,2)     | 0.35278 0.1985
            """)
    void matches(String paragraph, String formula, String printed) {
        assertThat(shown(formula)).as(paragraph).isEqualTo(printed);
    }

    /** docs/accuracy.md explains each. */
    @Tabled("""
            6.4(a) | UN_MINOR_MAX('1/4-24 UNS-3A')                             | 0.205  | 0.2049
            6.4(b) | UN_MINOR_MAX('0.495-20 UNS-3A')                           | 0.441  | 0.4409
            6.4(c) | UN_PD_MAX('1.200-10 UNS-2B')                              | 1.1432 | 1.1431
            6.6(b) | UN_PD_MIN('1/4-24 UNS-SE3A LE 0.88',,,,1989)              | 0.2194 | 0.2195
            6.6.1  | ROUND(UN_PD_MIN('3/8-24 UNF-SE2A LG 0.88',,,,1989)-0.0025,4) | 0.3396 | 0.3395
            6.6.2  | UN_PD_MAX('0.5058-13 UNS-2B (22) LG Std.')                | 0.4623 | 0.4625
            """)
    void departsAsKnown(String paragraph, String formula, String printed, String byRule) {
        assertThat(shown(formula)).as(paragraph).isEqualTo(byRule).isNotEqualTo(printed);
    }

    @Test
    void example64cIsThe1989Value() {
        assertThat(shown("UN_PD_MAX('1.200-10 UNS-2B',,,,1989)")).isEqualTo("1.1432");
    }

    @Tabled("""
            0   | 0.001299 | 0.00607
            1.5 | 0.001837 | 0.006608
            """)
    void theTermsOf52(String engagement, String term, String tolerance) {
        assertThat(shown("UN_EXPLAIN(2.0625,12,'2A',,,%s)", engagement))
                .contains("0.001909 + " + term + " + 0.002862," + tolerance + ",");
    }

    @Tabled("""
            3/4-10 UNC-2A (21) | Max. major diameter 0.7500 | Max. PD 0.6850 | Major diameter 0.7482 - 0.7353     | PD 0.6832 - 0.6773
            1/4-28 UNF-3A (21) | Max. major diameter 0.2500 | Max. PD 0.2268 | Major diameter 0.2494 - 0.2431 SPL | PD 0.2256 - 0.2235 SPL
            1/4-20 UNC-1A (21) | Max. major diameter 0.2489 | Max. PD 0.2164 | Major diameter 0.2483 - 0.2363 SPL | PD 0.2152 - 0.2100 SPL
            1/4-20 UNC-1B (21) | Min. minor diameter 0.196  | Min. PD 0.2175 | Minor diameter 0.197 - 0.207 SPL   | PD 0.2187 - 0.2256 SPL
            3/4-10 UNC-2B (22) | Min. minor diameter 0.642  | Min. PD 0.6850 | Minor diameter 0.643 - 0.663 SPL   | PD 0.6862 - 0.6935 SPL
            1/4-28 UNF-3B (23) | Min. minor diameter 0.2110 | Min. PD 0.2268 | Minor diameter 0.2116 - 0.2194 SPL | PD 0.2280 - 0.2308 SPL
            """)
    void theCoatedNotesOf62(String callout, String afterCrest, String afterPitch, String crest, String pitch) {
        assertThat(shown("THREAD_COATED_NOTE('%s',0.0002,0.0003)", callout).lines())
                .containsExactly(callout, "AFTER COATING", afterCrest, afterPitch, "BEFORE COATING", crest, pitch);
    }

    @Test
    void theLibraryReadsWithNoSpreadsheet() {
        assertThat(UnifiedThread.of(1, 8).limits(UnifiedClass.CLASS_2A).get(Limit.PITCH_MIN))
                .hasToString("0.9101");
        assertThat(UnifiedThread.of(1, 8)
                        .limits(UnifiedClass.CLASS_2A, Edition.OF_1989)
                        .get(Limit.PITCH_MIN))
                .hasToString("0.9100");
    }
}

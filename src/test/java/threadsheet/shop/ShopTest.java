package threadsheet.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static threadsheet.Formulas.assertPrints;
import static threadsheet.Formulas.number;
import static threadsheet.Formulas.shown;

import threadsheet.Tabled;

/** Figures from handbooks and worked by hand from the rules. These need no shared data. */
class ShopTest {
    @Tabled("""
            THREAD_TAP_DRILL({'4-40','6-32','8-32','10-24','10-32','1/4-20'})  | #43,#36,#29,#25,#21,#7
            THREAD_TAP_DRILL({'5/16-18','3/8-16','1/2-13','3/4-10','1-8'})     | F,5/16,27/64,21/32,7/8
            THREAD_TAP_DRILL({'M8','M8-6g','M14x1.25','M100x2'})               | 6.8 mm,6.8 mm,12.8 mm,98 mm
            THREAD_TAP_DRILL('1/4-20',{0.6,60,'60%'})                          | #3,#3,#3
            THREAD_TAP_DRILL('M6',,'form')                                     | 5.6 mm
            THREAD_TAP_DRILL('1/4-20',,,'metric')                              | 5.1 mm
            THREAD_TAP_DRILL('1/2-10 ACME')                                    | Y
            THREAD_TAP_DRILL('1/2-10 ACME',75)                                 | #N/A
            THREAD_TAP_DRILL('1/4-20',101)                                     | #NUM!
            INDEX(THREAD_TAP_DRILLS('1/4-20'),0,1)                             | #9;#8;#7;13/64;#6;#5
            THREAD_PERCENT('1/4-20',{0.26,0.1})                                | #NUM!,#NUM!
            THREAD_DRILL_SIZE({'no. 7','f','1-1/64','6,8mm','7','#98'})        | 0.201,0.257,1.015625,6.8,#VALUE!,#VALUE!
            THREAD_OVER_WIRES('1/4-20',0.2175,{0.0252,0.0506})                 | #NUM!,#NUM!
            THREAD_OVER_WIRES('1/4-20',5.5245)                                 | #NUM!
            THREAD_GAGES('Tr8x1.5-7e')                                         | #N/A
            THREAD_GAGES('1/4-22 UNS-2A')                                      | #N/A
            THREAD_INSPECT('1/4-20 UNC-2A','Pitch',{0.2126,0.2127,0.2164,0.21641,0}) | UNDER,PASS,PASS,OVER,
            THREAD_INSPECT('1/4-20 UNC-2A','minor',{0.15,0.195})                | PASS,OVER
            THREAD_INSPECT('1/4-20 UNC-2B','major',{0.3,0.249})                | PASS,UNDER
            THREAD_INSPECT('1/4-20 UNC-2A','pitch',5.4966,,'mm')               | PASS
            THREAD_INSPECT('1-8 UNC-2A','pitch',0.91,,,{2003,1989,'Either'})   | UNDER,PASS,PASS
            THREAD_INSPECT('1/4-20 UNC-2A PLATED','pitch',{0.2175,0.2176,0.2126}) | PASS,OVER,UNDER
            THREAD_INSPECT('1/4-20 UNC-2A '&{'COATED','PRE-PLATE','BEFORE COATING','AFTER PLATING'},'major',0.25) | PASS,OVER,OVER,OVER
            THREAD_INSPECT('2-4 BUTT-2A','minor',{1.6,1.7})                    | #N/A,OVER
            THREAD_BEFORE_COATING('1/4-20 UNC-2A',0.0001,UN_MAX_COATING(0.25,20,'2A')) | 0.2489,0.2408,0.2164,0.2127
            THREAD_BEFORE_COATING('1/4-20 UNC-3A',0.002)                       | #NUM!
            THREAD_BEFORE_COATING('1/4-20 UNC-3A',0.0003,0.0002)               | #VALUE!
            THREAD_CLEARANCE('M10-6H/6g','M10-6H/6g')                          | 0.032,0.344
            THREAD_CLEARANCE('1/4-20',{'1/4-28';'1/4-20 LH';'M6';'1/4-20 2A'}) | #VALUE!,#VALUE!;#VALUE!,#VALUE!;#VALUE!,#VALUE!;#VALUE!,#VALUE!
            INDEX(THREAD_CLEARANCE('1/2-13','0.5025-13 UNS'),1,1)              | 0.004
            THREAD_SHEAR_AREA('1/4-20','1/4-20',6,'external')                  | #NUM!
            THREAD_ENGAGEMENT('1-5 ACME','1-5 ACME')                           | #N/A
            THREAD_MAJOR_MIN('M29x1.25-4g6h')&' '&THREAD_PD_MIN('M29x1.25-4g6h')&' '&THREAD_MINOR_MAX('M29x1.25-4g6h') | 28.788 28.073 27.619
            THREAD_MINOR_MAX({'M10-6g','M27x1.5-4e6g'})                        | 8.344,25.309
            THREAD_PD_MAX('M16xPh3P1.5-6H')                                    | 15.239
            THREAD_PD_MAX('M10-6g',,'in')                                      | 0.35409
            THREAD_PD_MAX({'M1-6H','M2-6e','M10-5g','M10-6H/6g','M10'})        | #N/A,#N/A,#N/A,#VALUE!,#VALUE!
            THREAD_MAJOR_MIN({'2-4 ACME-2C','2-4 ACME-3C','2-4 ACME-4C'},'external') | 1.9951,1.9979,1.9986
            THREAD_MAJOR_MAX({'2-4 ACME-2C','2-4 ACME-3C','2-4 ACME-4C'},'internal') | 2.0063,2.0063,2.0042
            THREAD_MINOR_MAX('2-4 ACME-2C','internal')                         | 1.7875
            THREAD_PD_MAX('1/4-16 ACME-2G '&{1,2,3,4}&' START','internal')     | 0.2293,0.2313,0.2323,0.2333
            THREAD_PD_MAX('1-5 ACME-2G')                                       | #VALUE!
            THREAD_TABLE({'2-4 BUTT-2A';'2-4 BUTT-2B'})                        | ~0.0074,1.9926,1.9814,1.8426,1.8314,1.6612,,
            THREAD_TABLE('2-4 BUTT','internal')                                | ~,,2.0314,1.8612,1.85,1.7112,1.7,
            THREAD_MINOR_MIN('2-4 BUTT-2A')                                    | #N/A
            THREAD_NOTE('1.200-10 UNS-2B',,,1989)                              | ~PD 1.1350 - 1.1432
            INDEX(THREAD_BASIC('unified',0.5,0.0769),8,2)&' '&INDEX(THREAD_BASIC('unified',0.5,0.0625),8,2) | 0.5 0.5625
            INDEX(THREAD_BASIC('buttress',2,0.25),0,2)                         | ~1.85;1.7;1.668645;0.1656775;4;
            INDEX(THREAD_BASIC('buttress',2,0.25),7,2)                         | #N/A
            THREAD_BASIC('unified',0.5,13)                                     | #NUM!
            """)
    void gives(String formula, String expected) {
        if (expected.startsWith("~")) {
            assertThat(shown(formula)).contains(expected.substring(1));
        } else {
            assertThat(shown(formula)).isEqualTo(expected);
        }
    }

    /**
     * The first six are the examples of the calculator that THREAD_BASIC replaces. The wires use the handbook's own
     * constants, and the strengths are B-2 worked by hand from the published limits of 1/2-13.
     */
    @Tabled("""
            INDEX(THREAD_BASIC('unified',0.5,0.0769),1,2)       | 0.450
            INDEX(THREAD_BASIC('unified',0.5,0.0769),3,2)       | 0.400
            INDEX(THREAD_BASIC('unified',0.5,0.0769),4,2)       | 0.067
            INDEX(THREAD_BASIC('unified',0.5,0.0769),5,2)       | 13
            INDEX(THREAD_BASIC('metric',0.472,0.069,'in'),1,2)  | 0.427
            INDEX(THREAD_BASIC('metric',0.472,0.069,'in'),3,2)  | 0.382
            THREAD_BEST_WIRE('1-5 ACME')/0.2                    | 0.51645
            THREAD_OVER_WIRES('1-5 ACME',0.9,0.1)-(0.9+4.99393*0.1-1.933357*0.2) | 0.00094
            THREAD_BEST_WIRE('2-4 BUTT')/0.25                   | 0.61433
            THREAD_OVER_WIRES('2-4 BUTT',1.85,0.15)-(1.85-0.89064*0.25+3.15689*0.15) | 0.00000
            THREAD_SHEAR_AREA('1/2-13','1/2-13',1,'external')   | 0.7789
            THREAD_SHEAR_AREA('1/2-13','1/2-13',1,'internal')   | 1.1235
            THREAD_ENGAGEMENT('1/2-13','1/2-13')                | 0.364
            THREAD_ENGAGEMENT('1/2-13','1/2-13',0.5)            | 0.505
            THREAD_ENGAGEMENT('1/2-13','1/2-13',2,'mm')         | 9.25
            """)
    void roundsTo(String formula, String printed) {
        assertPrints(number(formula), printed, 0);
    }
}

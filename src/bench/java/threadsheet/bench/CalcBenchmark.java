package threadsheet.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import threadsheet.build.Archive;
import threadsheet.build.CalcDeclarations;
import threadsheet.calc.CalcProfile;
import threadsheet.calc.Document;
import threadsheet.calc.HeadlessCalc;
import threadsheet.calc.Menu;
import threadsheet.calc.Registration;
import threadsheet.functions.Catalogue;
import threadsheet.functions.SheetFunction;

/** Recalculation in real headless Calc. Each kind of formula has a document of its own. */
public final class CalcBenchmark {
    private static final int ROWS = 100_000;
    private static final int TABLE_ROWS = 1400;
    private static final String RESULTS = "D1:D" + ROWS;
    private static final String NO_MENU = """
            <oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
                oor:package="org.openoffice.Office" oor:name="Addons"/>
            """;

    private CalcBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (Scratch scratch = new Scratch();
                CalcProfile profile = new CalcProfile(scratch.path())) {
            profile.install(Path.of("target").toAbsolutePath());
            profile.office.unopkg("add", constantExtension(scratch.path()).toString());
            try (HeadlessCalc calc = new HeadlessCalc(profile, "en-US")) {
                firstAnswer(calc);
                range(calc);
                singleCells(calc);
            }
        }
    }

    private static void firstAnswer(HeadlessCalc calc) throws Exception {
        try (Document document = calc.create()) {
            double time = Stopwatch.milliseconds(() -> {
                document.type("A1", "=UN_PD_MAX(0.5;22;\"3A\")");
                Rows.check(0, document.values("A1")[0][0]);
            });
            Report.figure("first answer in Calc, its Java and the server cold", time, "ms", 1500);
        }
    }

    private static void range(HeadlessCalc calc) throws Exception {
        try (Document ours = inputs(calc, ROWS);
                Document constant = inputs(calc, ROWS);
                Document lookup = inputs(calc, TABLE_ROWS)) {
            ours.setArrayFormula(RESULTS, "=_xll.UN_PD_MAX(A1:A#;B1:B#;C1:C#)".replace("#", "" + ROWS));
            constant.setArrayFormula(RESULTS, "=bench.CONSTANT(A1:A#;B1:B#;C1:C#)".replace("#", "" + ROWS));
            // A pasted table is keyed by the callout.
            lookup.setValues("F1:G" + TABLE_ROWS, table(TABLE_ROWS, row ->
                    new Object[] {Rows.callout(row), Rows.size(row)}));
            lookup.setValues("E1:E" + ROWS, table(ROWS, row -> new Object[] {Rows.callout(row * 37 % TABLE_ROWS)}));
            lookup.fillDown(RESULTS, "=VLOOKUP(E1;$F$1:$G$" + TABLE_ROWS + ";2;0)");
            double[] times = Stopwatch.best(15, ours::recalculate, constant::recalculate, lookup::recalculate);
            check(ours, ROWS);
            if (!lookup.values("D2")[0][0].equals(Rows.size(37))) {
                throw new AssertionError("The lookup failed");
            }
            checkConstant(constant);
            Report.ratio("one range formula, 100,000 rows / exact VLOOKUP", times[0], times[2], "ms", 0.25);
            Report.ratio("its floor, a constant array / exact VLOOKUP", times[1], times[2], "ms", 0.25);
        }
    }

    private static void singleCells(HeadlessCalc calc) throws Exception {
        try (Document distinct = inputs(calc, ROWS);
                Document repeating = inputs(calc, 300);
                Document constant = inputs(calc, ROWS)) {
            distinct.fillDown(RESULTS, "=_xll.UN_PD_MAX(A1;B1;C1)");
            repeating.fillDown(RESULTS, "=_xll.UN_PD_MAX(A1;B1;C1)");
            constant.fillDown(RESULTS, "=bench.CONSTANT(A1;B1;C1)");
            double[] times = Stopwatch.best(4, distinct::recalculate, repeating::recalculate, constant::recalculate);
            check(distinct, ROWS);
            check(repeating, 300);
            checkConstant(constant);
            Report.ratio("100,000 single cells, distinct / constant add-in", times[0], times[2], "ms", 1.7);
            Report.ratio("100,000 single cells, 300 repeating / constant add-in", times[1], times[2], "ms", 1.2);
        }
    }

    private static Document inputs(HeadlessCalc calc, int distinct) throws Exception {
        Document document = calc.create();
        document.calculateOnlyWhenAsked();
        document.setValues("A1:C" + ROWS, table(ROWS, row ->
                new Object[] {Rows.size(row % distinct), (double) Rows.tpi(row % distinct), "3A"}));
        return document;
    }

    private static Object[][] table(int rows, IntFunction<Object[]> row) {
        return IntStream.range(0, rows).mapToObj(row).toArray(Object[][]::new);
    }

    private static void check(Document document, int distinct) {
        Object[][] answers = document.values(RESULTS);
        IntStream.range(0, ROWS).forEach(row -> Rows.check(row % distinct, answers[row][0]));
    }

    private static void checkConstant(Document document) {
        if (!document.values("D" + ROWS)[0][0].equals(1.0)) {
            throw new AssertionError("The constant add-in failed");
        }
    }

    /** Our own extension's files, renamed and with an empty menu. */
    private static Path constantExtension(Path folder) throws IOException {
        Catalogue real = Catalogue.embedded();
        SheetFunction model = real.functions().get(0);
        List<SheetFunction> one =
                List.of(new SheetFunction("CONSTANT", model.help(), model.parameters(), model.example(), model.body()));
        UnaryOperator<String> renamed = text -> text.replace("_xll", "bench")
                .replace(Menu.class.getName(), "bench.Unused")
                .replace(Registration.class.getName(), ConstantAddIn.class.getName())
                .replace("module calc { interface XFunctions", "module bench { interface XConstant");
        Archive jar = new Archive()
                .add("META-INF/MANIFEST.MF", "RegistrationClassName: " + ConstantAddIn.class.getName() + "\n")
                .addFolder("threadsheet/bench/", Path.of("target/test-classes/threadsheet/bench"));
        Path template = Path.of("addin/libreoffice/extension");
        new Archive()
                .addFolder("META-INF/", template.resolve("META-INF"))
                .add(
                        "threadsheet.components",
                        renamed.apply(Files.readString(template.resolve("threadsheet.components"))))
                .add("XFunctions.idl", renamed.apply(CalcDeclarations.idl(one)))
                .add("CalcAddIns.xcu", renamed.apply(CalcDeclarations.help(one)))
                .add("Addons.xcu", NO_MENU)
                .add("bridge.jar", jar.bytes(false))
                .write(folder.resolve("constant.oxt"));
        return folder.resolve("constant.oxt");
    }
}

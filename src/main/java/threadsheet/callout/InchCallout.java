package threadsheet.callout;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import threadsheet.acme.AcmeForm;
import threadsheet.thread.Fixed;
import threadsheet.thread.Helix;
import threadsheet.unified.Qualifiers.Mark;

/** The parts of an inch callout as the grammar found them, before a family gives them meaning. 0 is not given. */
final class InchCallout {
    final WrittenSize size;
    final Additions additions;

    /** {@link Fixed} threads per inch. */
    long tpi;

    double lead;
    double leadSlack;

    /** The word that names the family; null where none does, which is Unified. */
    @Nullable
    Word family;

    String series = "";
    AcmeForm acmeForm = AcmeForm.FULL;

    @Nullable
    String threadClass;

    // Section 6 of ASME B1.1
    Set<Mark> marks = Set.of();
    long engagement;
    long gageLength;
    String gagingSystem = "";

    InchCallout(WrittenSize size, Additions additions) {
        this.size = size;
        this.additions = additions;
    }

    void mark(Mark mark) {
        Set<Mark> more = EnumSet.of(mark);
        more.addAll(marks);
        marks = Collections.unmodifiableSet(more);
    }

    boolean isUnified() {
        return family == null || family == Word.SERIES;
    }

    Helix helix(long threadsPerInch) {
        if (lead != 0) {
            additions.takeLead(lead, 1 / Fixed.toDouble(threadsPerInch), leadSlack);
        }
        return additions.helix();
    }
}

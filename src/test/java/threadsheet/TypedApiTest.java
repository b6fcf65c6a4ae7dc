package threadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import threadsheet.acme.AcmeForm;
import threadsheet.acme.AcmeSizes;
import threadsheet.acme.AcmeThread;
import threadsheet.buttress.ButtressThread;
import threadsheet.metric.Iso261;
import threadsheet.metric.MetricThread;
import threadsheet.thread.Fixed;
import threadsheet.thread.Helix;
import threadsheet.thread.Length;
import threadsheet.thread.Refusal;
import threadsheet.thread.Unit;
import threadsheet.unified.Qualifiers;
import threadsheet.unified.Series;
import threadsheet.unified.StandardSeries;
import threadsheet.unified.UnifiedThread;

/** The twins of the deprecated members take and give plain inches and millimetres. */
class TypedApiTest {
    private static final Helix LEFT = new Helix(1, true);

    @Test
    void threadsAreMadeFromPlainNumbers() {
        assertThat(MetricThread.of(10, 1, LEFT).designation()).isEqualTo("M10x1-LH");
        assertThat(AcmeThread.of(AcmeForm.FULL, 1, 5, LEFT).designation()).isEqualTo("1-5 ACME-LH");
        assertThat(ButtressThread.of(2, 4, LEFT, true).designation()).isEqualTo("2-4 PUSH-BUTT-LH");
        assertThat(ButtressThread.of(2, 4).threadsPerInch()).isEqualTo(4);
    }

    @Test
    void standardSizesAreFoundByPlainNumbers() {
        assertThat(StandardSeries.thread(0.25, Series.UNF)).contains(UnifiedThread.of(0.25, 28));
        assertThat(StandardSeries.thread(0.26, Series.UNF)).isEmpty();
        assertThat(StandardSeries.nearestSize(new Length(6 * Fixed.ONE, 3, Unit.MILLIMETRE))
                        .value())
                .isEqualTo(0.25);
        assertThat(Iso261.coarse(10)).contains(MetricThread.of(10, 1.5));
        assertThat(AcmeSizes.thread(AcmeForm.FULL, 1).map(AcmeThread::threadsPerInch))
                .contains(5.0);
    }

    @Test
    void aGageLengthIsTheEngagementOfASpecialOne() {
        Qualifiers special = Qualifiers.of(LEFT, Set.of(Qualifiers.Mark.SPECIAL_ENGAGEMENT), 0, 1.25, "");
        assertThat(special.lengthOfEngagement()).isEmpty();
        assertThat(special.lengthOfGage().map(Length::value)).contains(1.25);
        assertThat(special.statedLengthOfEngagement()).isEqualTo(special.lengthOfGage());
    }

    @Test
    void whatNoThreadHasIsRefused() {
        assertThatThrownBy(() -> new Helix(0, false)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> Qualifiers.of(LEFT, Set.of(), -1, 0, "")).isInstanceOf(Refusal.class);
    }
}

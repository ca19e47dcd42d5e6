package dev.iir.design.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.iir.form.SectionLayout;
import dev.iir.math.Roots;
import dev.iir.measure.Judge;
import dev.iir.measure.Measurement;
import dev.iir.model.BandsGoal;
import dev.iir.model.Cascade;
import dev.iir.model.Outline;
import dev.iir.testing.Specs;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StartsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFitAndATruncationComeNearTheirDelay(boolean truncated) throws Exception {
        BandsGoal goal = Specs.bands(
                "passband: { to: 0.4 pi, ripple: 0.5 }\nstopband: { from: 0.6 pi, attenuation: 40 }\norder: 12");
        Random random = new Random(1);

        Roots roots = truncated
                ? BalancedTruncation.reduce(goal, 12, 11, random)
                : RationalFit.fit(Ideal.draw(goal, 12, 11, random), Spread.poles(goal.flatBands(), 12, 0.5, random));

        Measurement measured =
                Judge.measure(goal, SectionLayout.arrange(roots, 0, 1)).measurement();
        assertThat(List.of(Roots.count(roots.zeros()), Roots.count(roots.poles())))
                .containsExactly(12, 12);
        assertThat(measured.delay()).isCloseTo(11, withinPercentage(10));
        assertThat(measured.attenuation().getAsDouble()).isGreaterThan(25);
        assertThat(measured.poleRadius()).isLessThan(1);
    }

    @Test
    void allpassSectionsLeaveTheEllipticGainAlone() throws Exception {
        BandsGoal goal = Specs.bands(Specs.SPEECH + "order: 15");

        Roots roots = EllipticAllpass.make(goal, Outline.of(goal.mask()).orElseThrow(), 15, 9, new Random(1));

        Cascade cascade = SectionLayout.arrange(roots, 0, 1);
        assertThat(cascade.order()).isEqualTo(15);
        assertThat(Judge.measure(goal, cascade).measurement().ripple().getAsDouble())
                .isCloseTo(0.1, within(1e-6));
    }
}

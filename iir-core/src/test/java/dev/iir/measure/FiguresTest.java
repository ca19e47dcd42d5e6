package dev.iir.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.iir.design.support.DesignException;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import dev.iir.wording.Summary;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every figure that is shown was measured, and means something. */
class FiguresTest {
    @Test
    void aTargetThatTheFilterNeverReachesIsAMiss() {
        assertThatThrownBy(() -> Specs.design(Specs.ofCase("reported/FarTarget")))
                .isInstanceOf(DesignException.class)
                .hasMessageContaining("never reaches the target of 480 samples");
        String delayOfOne =
                "sections: [0, 1, 0, 1, 0, 0]\npassband: { to: 1 rad, ripple: 1 }\ngroupDelay: { target: %d samples }";
        assertThatThrownBy(() -> Specs.design(delayOfOne.formatted(2)))
                .hasMessageContaining("lies from 1 samples to 1 samples");
    }

    @Test
    void aTargetThatIsExactIsMet() throws Exception {
        assertThat(Specs.design(
                                "sections: [0, 1, 0, 1, 0, 0]\npassband: { to: 1 rad, ripple: 1 }\ngroupDelay: { target: 1 samples }")
                        .measurement()
                        .delay())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"PlainNotch, 0.5, 0.01", "WideElliptic, 7.5, 0.2"})
    void withNoFlatBandTheDelayIsTheCentreOfEnergy(String name, double expected, double tolerance) throws Exception {
        Design design = Specs.design(Specs.ofCase("reported/" + name));
        float[] impulse = new float[400_000];
        impulse[0] = 1;
        double[] response = Oracle.of(design).filter(impulse);
        double centre = IntStream.range(0, response.length)
                        .mapToDouble(n -> n * response[n] * response[n])
                        .sum()
                / Arrays.stream(response).map(h -> h * h).sum();
        assertThat(design.measurement().delay()).isCloseTo(centre, within(1e-6)).isCloseTo(expected, within(tolerance));
        assertThat(Summary.line(design)).doesNotContain("deviation");
        assertThat(Summary.rows(design).toString()).contains("delay varies").doesNotContain("deviation");
    }

    @Test
    void theCentreOfEnergyHoldsForAPoleNextToTheCircle() throws Exception {
        double pole = 1 - 1e-12;
        assertThat(Specs.design("sections: [1, 0, 0, 1, -0.999999999999, 0]")
                        .measurement()
                        .delay())
                .isCloseTo(pole * pole / ((1 - pole) * (1 + pole)), withinPercentage(0.01));
    }

    @Test
    void aClassicFilterShowsOnlyWhatItsSpecAsksAbout() throws Exception {
        String cutoff = "family: bessel\norder: 4\npassband: { to: 0.1 rad }\n";
        assertThat(Summary.line(Specs.design(cutoff))).doesNotContain("ripple", "deviation");
        Design named = Specs.design(cutoff + "groupDelay: { to: 0.05 rad }");
        assertThat(Summary.line(named)).contains("deviation");
        assertThat(named.measurement().delay()).isCloseTo(Oracle.of(named).delay(named.goal()), within(1e-6));
    }
}

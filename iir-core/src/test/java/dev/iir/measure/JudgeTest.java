package dev.iir.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Structure;
import dev.iir.testing.Specs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Coefficients from a lock or the cache must be the filter that the spec names, and not just keep its limits. */
class JudgeTest {
    private static final String BUTTERWORTH = "family: butterworth\norder: 4\npassband: { to: 1 rad }\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                BUTTERWORTH,
                Specs.SUBWOOFER,
                Specs.SPEECH + "family: elliptic",
                "passband: { from: 2 rad, ripple: 1 }\nstopband: { to: 1 rad, attenuation: 30 }"
            })
    void aDesignPassesAndItsInverseDoesNot(String yaml) throws Exception {
        Design design = Specs.design(yaml);
        assertThat(Judge.verified(design.goal(), Structure.of(design.structure().allSections())))
                .isPresent();
        assertThat(Judge.verified(
                        design.goal(),
                        Structure.of(design.structure().allSections().times(-1))))
                .isEmpty();
    }

    @Test
    void aClosedFormIsJudgedAgainstTheClosedForm() throws Exception {
        Goal goal = Specs.goal(BUTTERWORTH);
        for (Cascade impostor : List.of(
                new Cascade(List.of(new Section(1, 0, 0, 0, 0))),
                Specs.design(BUTTERWORTH.replace("4", "2")).structure().allSections(),
                Specs.design(BUTTERWORTH.replace("butterworth", "bessel"))
                        .structure()
                        .allSections(),
                Specs.design(BUTTERWORTH.replace("1 rad", "1.001 rad"))
                        .structure()
                        .allSections())) {
            assertThat(Judge.measure(goal, impostor).misses()).isEmpty();
            assertThat(Judge.verified(goal, Structure.of(impostor))).isEmpty();
        }
    }

    @Test
    void aGivenOrderMustBeTheOrder() throws Exception {
        assertThat(Judge.verified(
                        Specs.goal(Specs.SUBWOOFER + "order: 8"),
                        Specs.design(Specs.SUBWOOFER).structure()))
                .isEmpty();
    }
}

package dev.iir.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.iir.testing.Specs;
import org.junit.jupiter.api.Test;

class FirEstimateTest {
    @Test
    void isNearThePapersOrderOf142ForExample10() throws Exception {
        assertThat(FirEstimate.order(
                        Specs.goal(Specs.ofCase("paper/Ex10A1Order20")).mask()))
                .isCloseTo(142, withinPercentage(2));
    }
}

package dev.iir.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.iir.math.Complex;
import dev.iir.measure.Design;
import dev.iir.model.Cascade;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import dev.iir.wording.Summary;
import dev.iir.wording.Title;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.me.berndporr.iirj.Butterworth;

class ClassicFiltersTest {
    static List<JsonNode> responsesAreSciPys() throws IOException {
        return Stream.concat(Specs.scipy("responses").stream(), Specs.scipy("pasted").stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource
    void responsesAreSciPys(JsonNode expected) throws Exception {
        Cascade cascade =
                Specs.design(expected.get("spec").asText()).structure().allSections();

        double[] frequencies = Specs.numbers(expected.get("at"));
        for (int i = 0; i < frequencies.length; i++) {
            Complex wanted = new Complex(
                    expected.get("re").get(i).asDouble(),
                    expected.get("im").get(i).asDouble());
            assertThat(cascade.response(frequencies[i]).minus(wanted).abs())
                    .as("at %s", frequencies[i])
                    .isLessThan(1e-6 * wanted.abs() + 1e-12);
        }
    }

    static List<JsonNode> ordersAreNoHigherThanSciPys() throws IOException {
        return Specs.scipy("orders");
    }

    @ParameterizedTest
    @MethodSource
    void ordersAreNoHigherThanSciPys(JsonNode expected) throws Exception {
        Design design = Specs.design(expected.get("spec").asText());

        assertThat(design.structure().allSections().order())
                .isLessThanOrEqualTo(expected.get("order").asInt());
        Oracle.assertMeets(design);
    }

    @Test
    void aButterworthFiltersAsIirjsDoes() throws Exception {
        Butterworth peer = new Butterworth();
        peer.lowPass(4, 48_000, 80);
        DoubleUnaryOperator own = Specs.design(
                        "sampleRate: 48k\nfamily: butterworth\norder: 4\npassband: { to: 80 Hz }")
                .structure()
                .allSections()
                .newRun();

        for (float sample : Specs.noise(5000)) {
            assertThat(own.applyAsDouble(sample)).isCloseTo(peer.filter(sample), within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"butterworth", "bessel"})
    void theHighestOrderIsThreeDecibelsDownAtItsCutoff(String family) throws Exception {
        Design design = Specs.design("family: " + family + "\norder: 80\npassband: { to: 0.01 rad }");

        assertThat(design.structure().allSections().order()).isEqualTo(80);
        assertThat(Oracle.of(design).at(0.01)[0]).isCloseTo(-3.0103, within(1e-4));
    }

    @Test
    void aStopbandAloneGivesANotch() throws Exception {
        Oracle notch =
                Oracle.of(Specs.design("family: butterworth\norder: 2\nstopband: { from: 0.3 rad, to: 0.32 rad }"));

        assertThat(notch.at(0.3)[0]).isCloseTo(-3.0103, within(1e-4));
        assertThat(notch.at(0.31)[0]).isLessThan(-30);
        assertThat(notch.at(2)[0]).isCloseTo(0, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6, 8})
    void aLinkwitzRileyPairSumsFlat(int order) throws Exception {
        String yaml = Specs.ofCase("reported/LinkwitzRiley").replace("order: 4", "order: " + order);
        Cascade low = Specs.design(yaml).structure().allSections();
        // At orders 2 and 6 the two are half a turn apart, as in every such crossover.
        Cascade high = Specs.design(yaml.replace("to:", "from:"))
                .structure()
                .allSections()
                .times(order % 4 == 0 ? 1 : -1);
        assertThat(Oracle.of(low).at(2 * Math.PI * 80 / 48_000)[0]).isCloseTo(-6.0206, within(1e-4));
        for (double frequency = 0.001; frequency < 3; frequency *= 1.5) {
            assertThat(low.response(frequency).plus(high.response(frequency)).abs())
                    .isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void aBandFilterShowsSciPysN() throws Exception {
        Design design = Specs.design(Specs.ofCase("reported/OrderPerEdge"));
        assertThat(Oracle.of(design).at(2 * Math.PI * 10 / 250)[0]).isCloseTo(-27.8, within(0.05));
        assertThat(List.of(Summary.line(design), Title.of(design)))
                .allMatch(text -> text.contains("order 12 (SciPy's N = 6)"));
    }
}

package dev.iir.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.Design;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Presets as Equalizer APO's text. The cases' own levels are held in {@code FilesTest}. */
class PresetTest {
    private static final String PLAIN = "Preamp: -3 dB\nFilter 1: ON PK Fc 1350 Hz Gain -2.5 dB Q 1.4\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Filter Settings file\n\nRoom EQ V5,31\nNotes: Fc 100\nPreamp: -1 dB\nFilter  1: ON  PK  Fc 1.350 Hz  Gain -2,5 dB  Q 1,40\nFilter 2: ON None\nPreamp: -2 dB",
                "# Filter: ON PK Fc 1 Hz\nDevice: all\npreamp: \u22123dB\nFilter: ON Modal Fc 1,350 Hz Gain -2.5 dB Q 1.4 T60 target 300 ms\nFilter: OFF LP Fc 1 Hz",
                "Preamp:\t-3 dB\nFilter: ON PEQ Gain -2.5 dB Fc 1.35 kHz Q 1.4 # a dip"
            })
    void everyFormGivesTheSameGoal(String text) throws Exception {
        assertThat(Specs.goal(pasted(text)))
                .isEqualTo(Specs.goal(pasted(PLAIN)))
                .isEqualTo(Specs.goal(
                        "sampleRate: 48k\ngain: -3\nequalizer: { type: peak, frequency: 1350, gain: -2.5, q: 1.4 }"));
    }

    @Test
    void roomEqWizardsTypesAreTheCookbooksBands() throws Exception {
        String more =
                "Filter: ON Notch Fc 60 Hz\nFilter: ON LP Q Fc 9000 Hz Q 0.6\nFilter: ON HS Q Fc 5000 Hz Gain -2 dB Q 0.5\n";
        assertThat(Specs.goal(Specs.ofCase("reported/NewRoomExport") + more.indent(2)))
                .isEqualTo(Specs.goal("""
                sampleRate: 48k
                equalizer:
                  - { type: highpass, frequency: 18, order: 1 }
                  - { type: highpass, frequency: 24, q: 0.9 }
                  - { type: notch, frequency: 50, q: 20 }
                  - { type: low-shelf, frequency: 140, gain: 3.5, q: 0.8 }
                  - { type: allpass, frequency: 900, q: 1.1 }
                  - { type: lowpass, frequency: 17000, order: 1 }
                  - { type: notch, frequency: 60, q: 30 }
                  - { type: lowpass, frequency: 9000, q: 0.6 }
                  - { type: high-shelf, frequency: 5000, gain: -2, q: 0.5 }
                """));
    }

    @Test
    void aLineThatEqualizerApoWouldSkipForItsCaseWarns() throws Exception {
        assertThat(Specs.read(pasted(PLAIN)).warnings()).isEmpty();
        assertThat(Specs.read(pasted(PLAIN.replace("PK", "pk").replace("Preamp", "preamp")))
                        .warnings())
                .extracting(Diagnostic::line)
                .containsExactly(3, 4);
    }

    @Test
    void groupedThousandsAreToldInTheLog() throws Exception {
        assertThat(Specs.read(pasted(PLAIN.replace("1350", "1.350"))).notes())
                .singleElement()
                .asString()
                .contains(":4: Fc 1.350 Hz is read as 1350 Hz");
    }

    @Test
    void aPresetWithEveryFilterOffIsItsGain() throws Exception {
        assertThat(Oracle.of(Specs.design(pasted(PLAIN.replace("ON", "OFF")))).at(1)[0])
                .isCloseTo(-3, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Channel: R                                      | no channel 2
            Include: other.txt                              | there is no file
            Convolution: room.wav                           | command Convolution
            GraphicEQ: 20 0; 200 1                          | to curve
            Filter: ON IIR Order 1 Coefficients 1 0 1 0     | b and a
            Filter: ON L-T Fc 50 Hz Q 1.2                   | Linkwitz transform
            Filter: ON LP1 Fc 100 Hz Q 2                    | first order
            Filter: ON XY Fc 100 Hz                         | unknown filter type 'XY'
            Filter: ON PK Fc 100 Hz Gain 3 dB               | has no Q
            Filter: ON PK Fc 100 Hz Q 1                     | has no Gain
            Filter: ON PK Fc 100 Hz Gain 3 dB BW/60 10      | 'BW/60 10', which is not understood
            Filter: ON PK Fc 30000 Hz Gain 3 dB Q 1         | not below Nyquist
            Filter: ON LSC 90 dB Fc 100 Hz Gain 20 dB       | width is out of range
            Filter 2 ON PK Fc 100 Hz Gain 3 dB Q 1          | is no command
            Preamp: loud                                    | gives no level
            """)
    void aLineThatWouldChangeTheSoundIsRefusedAtItsPlace(String line, String cause) {
        assertThatThrownBy(() -> Specs.read(pasted(PLAIN + line))).hasMessageContainingAll(".yaml:5:1: ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: peak, gain: 1, q: 1, bandwidth: 1 oct | q and bandwidth exclude each other
            type: lowpass, q: 1, order: 1               | q and order exclude each other
            type: peak, gain: 1, order: 1               | has no first order
            type: lowpass, bandwidth: 1 oct             | has no bandwidth
            type: notch, slope: 6 dB                    | has no slope
            type: notch, bandwidth: 100                 | has no unit
            """)
    void aWidthMustSuitItsBand(String keys, String cause) {
        assertThatThrownBy(() -> Specs.read("sampleRate: 48k\nequalizer: { frequency: 1k, " + keys + " }"))
                .hasMessageContaining(cause);
    }

    /** Each row has the gains at 0 Hz, at the frequency and at Nyquist. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            low-shelf, gain: 8  | 8 | 4 | 0
            high-shelf, gain: 8 | 0 | 4 | 8
            allpass             | 0 | 0 | 0
            """)
    void aFirstOrderBandHasHalfItsGainAtItsFrequency(String type, double low, double middle, double high)
            throws Exception {
        Design design = Specs.design("equalizer: { frequency: 2 rad, order: 1, type: " + type + " }");

        assertThat(design.structure().order()).isOne();
        assertThat(DoubleStream.of(0, 2, Math.PI)
                        .map(at -> Oracle.of(design).at(at)[0])
                        .toArray())
                .containsExactly(new double[] {low, middle, high}, within(1e-12));
    }

    static String pasted(String text) {
        return "sampleRate: 48k\nequalizer: |\n" + text.indent(2);
    }
}

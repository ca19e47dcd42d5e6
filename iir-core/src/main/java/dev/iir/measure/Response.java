package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.model.Cascade;
import dev.iir.model.Conversion;
import dev.iir.model.DelayLine;
import dev.iir.model.HalfBand;
import dev.iir.model.Interpolator;
import dev.iir.model.Resampler;
import dev.iir.model.Stage;
import java.util.Optional;

/**
 * What a stage, or a path through several, does at each frequency. Where a delay line ripples too fast to follow, each
 * figure is the envelope of that ripple: {@code side} is +1 for its upper edge and -1 for its lower.
 */
public interface Response {
    Sweep sweep();

    /** The complex gain, or the centre that it ripples around. */
    Complex value(double frequency);

    default double power(double frequency, int side) {
        return value(frequency).norm();
    }

    /** The group delay in samples. */
    double delay(double frequency, int side);

    /** The angle by which the ripple may turn the gain either way. */
    default double phaseSpread(double frequency) {
        return 0;
    }

    static Response of(Stage stage) {
        return of(stage, Optional.empty());
    }

    /** {@code rates} tell a stage for any ratio which ones it meets. */
    static Response of(Stage stage, Optional<Conversion> rates) {
        return stage.match(new Stage.Cases<>() {
            @Override
            public Response cascade(Cascade cascade) {
                return new CascadeResponse(cascade, new Sweep(cascade));
            }

            @Override
            public Response delayLine(DelayLine line) {
                return new DelayLineResponse(line);
            }

            @Override
            public Response resampler(Resampler resampler) {
                return cascade(resampler.lowpass());
            }

            @Override
            public Response interpolator(Interpolator interpolator) {
                return new InterpolatorResponse(
                        interpolator,
                        rates.map(Conversion::driftsThroughOne).orElse(true),
                        rates.flatMap(Conversion::speed).isEmpty());
            }

            @Override
            public Response halfBand(HalfBand halfBand) {
                return HalfBandResponse.of(halfBand);
            }
        });
    }

    /** The angle by which the output leads a pure delay of so many samples. */
    default double phase(double frequency, double delay, int side) {
        double centre =
                value(frequency).times(Complex.polar(1, frequency * delay)).angle();
        return Math.max(-Math.PI, Math.min(Math.PI, centre + side * phaseSpread(frequency)));
    }

    default Range range(Interval span, Figure curve) {
        return new Range(
                -sweep().max(span, frequency -> -curve.at(frequency, -1)),
                sweep().max(span, frequency -> curve.at(frequency, 1)));
    }

    default double highestPower(Interval span) {
        return sweep().max(span, frequency -> power(frequency, 1));
    }

    default double phaseError(Interval span, double delay) {
        return range(span, (frequency, side) -> phase(frequency, delay, side)).reachFrom(0);
    }

    /** One of the figures above. */
    interface Figure {
        double at(double frequency, int side);
    }
}

package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Kernel;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A delay line: a ring buffer, and a nested class for each branch. */
final class DelayLineCode {
    private DelayLineCode() {}

    static boolean canRunWith(DelayLine line, Cascade series, Kernel kernel) {
        return kernel != Kernel.VECTOR
                && !line.branches().isEmpty()
                && ScalarCascade.joining(line.cascades().get(line.branches().size() - 1), 1, series)
                        .canRun();
    }

    /**
     * @param series a cascade after it, which runs in its last branch's loop. Apart, each of two short cascades would wait on
     *     its own feedback, and they would take half as long again.
     * @param isFirst whether it is the first to store the input
     */
    static StageCode of(Stages emitters, DelayLine line, Optional<Cascade> series, boolean isFirst) {
        List<Cascade> cascades = line.cascades();
        int last = cascades.size() - 1;
        SeriesCode branches = SeriesCode.of(
                emitters,
                "branch",
                IntStream.rangeClosed(0, last)
                        .mapToObj(b -> b == last && series.isPresent()
                                ? ScalarCascade.joining(cascades.get(b), line.gain(), series.get())
                                        .code(emitters, Offers.NOTHING)
                                : emitters.cascade(cascades.get(b)))
                        .toList());
        // A branch with no tap holds a NaN in its state from the moment that it arrives. Without one, the line would
        // hide it.
        boolean shows = line.branches().stream()
                .anyMatch(branch -> branch.tap() == 0 && branch.cascade().poleRadius() > 0);
        State state = branches.declaredIn(new State().ring("line", String.valueOf(line.delay())));
        if (isFirst && !shows) {
            state.kept("boolean", "inputIsFinite", "true", "");
        }
        return StageCode.of(
                "DelayLine",
                state.template(false)
                        .using(DelayLineCode.class)
                        .with("arithmetic", Arithmetic.PLAIN)
                        .with("delay", line.delay())
                        .with("hasBranches", last >= 0)
                        .with("watches", isFirst && !shows)
                        .withRows(
                                "branches",
                                0,
                                last + 1,
                                (branch, b) -> branch.with(
                                                "tap", line.branches().get(b).tap())
                                        .with("gain", b == last ? line.gain() : 1)
                                        .with("joined", b == last && series.isPresent())));
    }
}

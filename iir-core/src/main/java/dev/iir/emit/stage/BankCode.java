package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Kernel;
import dev.iir.model.Structure;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/**
 * Bandpasses side by side, whose sections all have the numerator 1 - 1 / z^2. A bank may have hundreds, so they are rows of a
 * table, with one loop for each count of sections. With vectors, neighbours of one order share a loop, each in a lane.
 */
final class BankCode {
    private BankCode() {}

    static StageCode of(Structure bank, Kernel kernel) {
        List<Integer> counts = bank.cascades().stream()
                .map(band -> band.sections().size())
                .distinct()
                .sorted()
                .toList();
        State state = new State()
                .signals(
                        "double",
                        kernel == Kernel.VECTOR ? "states[k - LANE[k]][j * LANES + LANE[k]]" : "states[k][j]",
                        List.of("int k = 0; k < TABLE.length; k++", "int j = 0; j < TABLE[k].length - 1; j++"),
                        "final double[][] states = new double[TABLE.length][];")
                .signal("last", "")
                .signal("beforeLast", "")
                .flushedFor(State.fastestDecay(bank.allSections()));
        IntFunction<String> place = kernel == Kernel.VECTOR ? Indices::timesLanes : String::valueOf;
        return StageCode.of(
                "Bands",
                state.template(false)
                        .with("species", new Template().using(TermLoops.class).part("species"))
                        .using(BankCode.class)
                        .with("lanes", kernel == Kernel.VECTOR)
                        .with("arithmetic", kernel == Kernel.VECTOR ? Arithmetic.LANES : Arithmetic.ofScalars(kernel))
                        .with("table", bank.cascades().stream().map(BankCode::row))
                        .withRows(
                                "loops",
                                counts,
                                (loop, count) -> loop.with("count", count)
                                        .withRows(
                                                "sections",
                                                1,
                                                count + 1,
                                                (row, k) -> row.with("a", place.apply(2 * k - 1))
                                                        .with("b", place.apply(2 * k))
                                                        .with("first", place.apply(k - 1))
                                                        .with("second", place.apply(count + k - 1)))));
    }

    private static double[] row(Cascade band) {
        double gain = band.sections().stream().mapToDouble(Section::b0).reduce(1, (a, b) -> a * b);
        DoubleStream feedback =
                band.sections().stream().flatMapToDouble(section -> DoubleStream.of(-section.a1(), -section.a2()));
        return DoubleStream.concat(DoubleStream.of(gain), feedback).toArray();
    }
}

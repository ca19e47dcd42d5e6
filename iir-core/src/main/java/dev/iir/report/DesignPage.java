package dev.iir.report;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.measure.Cost;
import dev.iir.measure.Design;
import dev.iir.measure.FirEstimate;
import dev.iir.measure.SignalPath;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.DelayLine;
import dev.iir.model.Family;
import dev.iir.model.Goal;
import dev.iir.model.Mask;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Units;
import dev.iir.wording.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The part of a filter's page that shows one design. */
final class DesignPage {
    private DesignPage() {}

    /** {@code exportName} is the name of the export files, without their endings. */
    static String of(Design design, String heading, Optional<Design> elliptic, String exportName) {
        if (design.goal().copies()) {
            return Html.element("h2", heading)
                    + Html.element("p", "The two rates are the same, so the samples pass as they are.");
        }
        Optional<Design> peer = elliptic.filter(
                unused -> !design.goal().ofFilter().classicFamily().equals(Optional.of(Family.ELLIPTIC)));
        List<SignalPath> outputs = SignalPath.of(design.goal(), design.structure());
        StringBuilder plots = new StringBuilder(
                !design.structure().isSplit() || design.goal().isComplex() ? "" : new BandPlots(design, outputs).all());
        List<List<String>> headroom = new ArrayList<>();
        Optional<Peer> curve = peer.map(other -> new Peer(
                "the elliptic filter",
                SignalPath.of(other.goal(), other.structure()).get(0).response()));
        for (SignalPath output : outputs) {
            String own = design.goal().match(new OutputPlots(design, output, curve));
            if (!own.isEmpty()) {
                Transient response = Transient.of(design, output);
                plots.append(output.name().isEmpty() ? "" : Html.element("h3", "The " + output.name() + " output"))
                        .append("<div class=\"plots\">\n" + own
                                + response.plots(design.goal().units()) + "</div>\n");
                headroom.addAll(headroom(output, design.goal().reference().abs(), response));
            }
        }
        return Html.element("h2", heading)
                + (design.structure().stagesOf(DelayLine.class).stream()
                                .anyMatch(line -> !line.branches().isEmpty())
                        ? Html.note(
                                "A delay line makes a fast ripple. Where it is too fast to draw, two lines show its envelope.")
                        : "")
                + (design.goal().filterElsewhere().isPresent()
                        ? Html.note("The plots and the figures are for the allpass and its filter together.")
                        : "")
                + plots
                + Html.element("h3", "Asked and achieved")
                + Html.table(
                        List.of("Figure", "Asked", "Achieved", "Margin"),
                        Summary.rows(design).stream()
                                .map(row -> List.of(row.subject(), row.asked(), row.achieved(), row.margin()))
                                .toList())
                + (headroom.isEmpty()
                        ? ""
                        : Html.element("h3", "Headroom against clipping")
                                + Html.table(
                                        List.of("Input at full scale", "Peak of the output", "Headroom needed"),
                                        headroom))
                + comparison(design, peer)
                + Html.element("h3", "Coefficients")
                + exports(design, exportName);
    }

    private static String exports(Design design, String name) {
        if (!Exports.canHold(design)) {
            return Html.element(
                    "p",
                    "There are no exports: the formats of SciPy and CMSIS-DSP hold one cascade at one sample rate, and this design is more than that. Its lock file has every coefficient.");
        }
        return "<p>" + Html.link(name + ".json", "JSON for SciPy's sosfilt") + ", " + Html.link(name + ".csv", "CSV")
                + ", " + Html.link(name + ".h", "C header for CMSIS-DSP") + ". "
                + Html.escape(Exports.singlePrecisionVerdict(design)) + "</p>\n";
    }

    private static List<List<String>> headroom(SignalPath output, double reference, Transient response) {
        String where = output.name().isEmpty() ? "" : ", in the " + output.name() + " output";
        return List.of(
                headroomRow(
                        "The worst sine" + where,
                        reference * Math.sqrt(output.response().highestPower(Interval.ALL))),
                headroomRow("A step from silence" + where, response.stepPeak()),
                headroomRow(
                        "The worst signal of all" + where + (response.complete() ? "" : " (a lower bound)"),
                        response.worstPeak()));
    }

    private static List<String> headroomRow(String input, double peak) {
        return List.of(
                input,
                Units.number(peak, 4),
                Units.number(Math.ceil(Math.max(0, 100 * Decibels.ofGain(peak) - 1e-6)) / 100, 4) + " dB");
    }

    private static String comparison(Design design, Optional<Design> elliptic) {
        Goal goal = design.goal();
        Mask mask =
                goal instanceof CrossoverGoal crossover && crossover.splits().size() == 1
                        ? crossover.asLowpass()
                        : goal.mask();
        if (mask.transitionBands().isEmpty()) {
            return "";
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(comparisonRow("This filter", design));
        elliptic.ifPresent(peer -> rows.add(comparisonRow("Elliptic", peer)));
        FirEstimate fir = goal instanceof ResamplerGoal resampler ? FirEstimate.of(resampler) : FirEstimate.of(mask);
        rows.add(List.of(
                "Estimate for " + fir.name(),
                "about " + fir.order(),
                "about " + Cost.text(fir.multiplications()),
                "about " + goal.units().delay(fir.delay()),
                "0 %"));
        return Html.element("h3", "Other filters for the same bands")
                + Html.table(List.of("Filter", "Order", "Multiplications", "Delay", "Deviation"), rows)
                + Html.note((goal.conversion().isPresent()
                                ? "Multiplications are per input sample. The order of an FIR filter is that of all its phases and stages together."
                                : "Multiplications are per sample: one for each pole and zero and one for the gain, or one for each pair of a symmetric FIR filter's taps.")
                        + " The FIR order is an estimate by Kaiser's formula; no FIR filter was designed.");
    }

    private static List<String> comparisonRow(String name, Design design) {
        return List.of(
                name,
                String.valueOf(design.structure().order()),
                Cost.text(Cost.of(design)),
                design.goal().units().delay(design.measurement().delay()),
                Summary.deviation(design));
    }
}

package dev.iir.report;

import dev.iir.filter.Sweep;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.Summary;
import dev.iir.model.ClassicGoal;
import dev.iir.model.Family;
import dev.iir.model.Goal;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The part of a filter's page that shows one design. */
final class DesignPage {
    private DesignPage() {}

    /** {@code exportName} is the name of the export files, without their endings. */
    static String of(Design design, Optional<Design> elliptic, String exportName) {
        Transient response = Transient.of(design);
        Optional<Design> peer = elliptic.filter(
                unused -> !(design.goal() instanceof ClassicGoal classic && classic.family() == Family.ELLIPTIC));
        return Html.element("h2", Summary.kind(design))
                + "<div class=\"plots\">\n"
                + new FrequencyPlots(design, peer).all()
                + RootPlots.of(design)
                + response.plots(design.goal().units())
                + "</div>\n"
                + Html.element("h3", "Asked and achieved")
                + Html.table(
                        List.of("Figure", "Asked", "Achieved", "Margin"),
                        Summary.rows(design).stream()
                                .map(row -> List.of(row.subject(), row.asked(), row.achieved(), row.margin()))
                                .toList())
                + headroom(design, response)
                + comparison(design, peer)
                + Html.element("h3", "Coefficients")
                + "<p>" + Html.link(exportName + ".json", "JSON for SciPy's sosfilt") + ", "
                + Html.link(exportName + ".csv", "CSV") + ", "
                + Html.link(exportName + ".h", "C header for CMSIS-DSP") + ". "
                + Html.escape(Exports.singlePrecisionVerdict(design)) + "</p>\n";
    }

    private static String headroom(Design design, Transient response) {
        double sine = Math.sqrt(new Sweep(design.cascade()).max(Interval.ALL, design.cascade()::power));
        return Html.element("h3", "Headroom against clipping")
                + Html.table(
                        List.of("Input at full scale", "Peak of the output", "Headroom needed"),
                        List.of(
                                headroomRow("The worst sine", sine),
                                headroomRow("A step from silence", response.stepPeak()),
                                headroomRow(
                                        response.complete()
                                                ? "The worst signal of all"
                                                : "The worst signal of all (a lower bound)",
                                        response.worstPeak())));
    }

    private static List<String> headroomRow(String input, double peak) {
        return List.of(
                input,
                Units.number(peak, 4),
                Units.number(Math.ceil(Math.max(0, 2000 * StrictMath.log10(peak) - 1e-6)) / 100, 4) + " dB");
    }

    private static String comparison(Design design, Optional<Design> elliptic) {
        Goal goal = design.goal();
        if (goal.mask().transitionBands().isEmpty()) {
            return "";
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(comparisonRow("This filter", design));
        elliptic.ifPresent(peer -> rows.add(comparisonRow("Elliptic", peer)));
        long firOrder = FirEstimate.order(goal.mask());
        rows.add(List.of(
                "Equiripple FIR (estimate)",
                "about " + firOrder,
                "about " + (firOrder / 2 + 1),
                "about " + goal.units().delay(firOrder / 2.0),
                "0 %"));
        return Html.element("h3", "Other filters for the same bands")
                + Html.table(List.of("Filter", "Order", "Multiplications", "Delay", "Deviation"), rows)
                + "<p class=\"note\">Multiplications are per sample: one for each pole and zero and one for the gain, or one for each"
                + " pair of a symmetric FIR filter's taps. The FIR order is an estimate by Kaiser's formula; no FIR filter was designed.</p>\n";
    }

    private static List<String> comparisonRow(String name, Design design) {
        return List.of(
                name,
                String.valueOf(design.cascade().order()),
                String.valueOf(design.cascade().multiplications()),
                design.goal().units().delay(design.measurement().delay()),
                Summary.deviation(design));
    }
}

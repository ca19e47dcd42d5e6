package dev.iir.report;

import dev.iir.measure.ChainDesign;
import dev.iir.measure.Cost;
import dev.iir.measure.Design;
import dev.iir.measure.Measurement;
import dev.iir.measure.Routes;
import dev.iir.model.FilterSpec;
import dev.iir.model.Goal;
import dev.iir.model.Step;
import dev.iir.model.Units;
import dev.iir.wording.ChainSummary;
import dev.iir.wording.Summary;
import dev.iir.wording.Title;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The files of a report: an index, a page for each filter, and its exports. No page loads anything. */
public final class Report {
    public static final String INDEX = "index.html";

    private static final String FOLDER = "filters/";

    private final Map<String, String> files = new TreeMap<>();
    private final List<Exports> exports = new ArrayList<>();
    private final List<List<String>> index = new ArrayList<>();

    /** {@code ellipticPeer} gives the elliptic filter for the same bands, if there is one. */
    public Report add(FilterSpec spec, List<Design> designs, Function<Goal, Optional<Design>> ellipticPeer) {
        String name = spec.className().toString();
        StringBuilder page = new StringBuilder("<nav><a href=\"../" + INDEX + "\">All filters</a></nav>\n")
                .append(Html.element("h1", spec.className().simpleName()))
                .append(Html.element("p", spec.description()))
                .append("<p class=\"note\">"
                        + Html.escape(name + ", kernel " + spec.kernel().spelling() + ", "
                                + spec.format().channels().stream()
                                        .mapToObj(String::valueOf)
                                        .findFirst()
                                        .orElse("any number of")
                                + (spec.format().has(1) ? " channel" : " channels")
                                + (spec.format().mixesDown() ? " to one" : ""))
                        + "</p>\n");
        ChainDesign whole = new ChainDesign(spec.chain(), designs);
        String link = Html.link(FOLDER + name + ".html", spec.className().simpleName()) + "<br><span class=\"note\">"
                + Html.escape(spec.description()) + "</span>";
        if (!spec.chain().isPlain()) {
            Routes.of(whole, spec.format().channels()).forEach(routes -> page.append(new ChainPage(routes).text()));
            index.add(List.of(link, Html.escape(ChainSummary.purpose(whole)), "", "", "", ""));
        }
        List<Step> steps = spec.chain().allSteps();
        for (Step step : steps) {
            String opening = step.inWords().isEmpty() ? "" : ChainSummary.opening(step.inWords()) + ": ";
            ChainSummary.of(step)
                    .ifPresent(line -> page.append(Html.element("h2", ChainSummary.opening(opening + line))));
            // The parts of one preset share a number.
            long part = steps.subList(0, steps.indexOf(step)).stream()
                    .filter(other ->
                            other.number() == step.number() && !other.goals().isEmpty())
                    .count();
            for (Design design : whole.of(step)) {
                Units units = design.goal().units();
                String suffix = (step.label().isEmpty() ? "" : "-step" + step.number())
                        + (part > 0 ? "-part" + (part + 1) : "")
                        + (spec.namesRatesOf(step)
                                ? "-" + Units.typed(units.sampleRate().orElse(0))
                                : "");
                exports.add(new Exports(spec.className(), suffix, design));
                page.append(DesignPage.of(
                        design, opening + Title.of(design), ellipticPeer.apply(design.goal()), name + suffix));
                Measurement measured = design.measurement();
                index.add(List.of(
                        spec.chain().isPlain() ? link : "",
                        Html.escape(opening + Title.of(design)),
                        units.delay(measured.delay()),
                        Summary.deviation(design),
                        measured.phaseError().isPresent()
                                ? Units.degrees(measured.phaseError().getAsDouble())
                                : "",
                        Cost.text(Cost.of(design))));
            }
        }
        files.put(FOLDER + name + ".html", Html.page(spec.className().simpleName(), page.toString()));
        return this;
    }

    /** A page is known by its opening lines. JSON and CSV have no room for a mark, so there the list decides. */
    public static boolean isOwn(String path, String start, boolean listed) {
        return path.endsWith(".html") ? start.startsWith(Html.OPENING) : listed;
    }

    /** The text of each file, by its relative path. */
    public Map<String, String> files() {
        Map<String, String> all = new TreeMap<>(files);
        exports.forEach(each -> each.files(exports).forEach((file, text) -> all.put(FOLDER + file, text)));
        all.put(
                INDEX,
                Html.page(
                        "Filters",
                        Html.element("h1", "Filters")
                                + (index.isEmpty()
                                        ? Html.element("p", "There are no specs.")
                                        : Html.table(
                                                List.of(
                                                        "Filter",
                                                        "Design",
                                                        "Delay",
                                                        "Deviation",
                                                        "Phase error",
                                                        "Multiplications"),
                                                index))));
        return all;
    }
}

package dev.iir.emit.kernel;

import dev.iir.emit.text.EngineOptions;
import dev.iir.emit.text.Template;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Kernel;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One loop for a delay line's last branch and the cascade in series. Apart, each short cascade would wait on its own
 * feedback, and the two would take half as long again.
 */
final class JointLoop {
    private static final String METHOD = """

            /** The last branch, the difference and the cascade in series, with each part's state flushed as it would be. */
            void finish(double[] samples, int frames) {
                for (int done = 0; done < frames; ) {
                    int count = Math.min(frames - done, Math.min(
                            ${Branch}.FLUSH_INTERVAL - ${branch}.sinceFlush, ${Series}.FLUSH_INTERVAL - ${series}.sinceFlush));
                    for (int channel = 0; channel < CHANNELS; channel++) {
                        finish(${branch}.states[channel], ${series}.states[channel], samples, done * CHANNELS + channel, count);
                    }
                    done += count;
                    ${branch}.sinceFlush += count;
                    if (${branch}.sinceFlush == ${Branch}.FLUSH_INTERVAL) {
                        ${branch}.flush();
                    }
                    ${series}.sinceFlush += count;
                    if (${series}.sinceFlush == ${Series}.FLUSH_INTERVAL) {
                        ${series}.flush();
                    }
                }
            }

            void finish(double[] stateB, double[] stateS, double[] samples, int first, int frames) {
                ${loads}
                for (int i = first, end = first + frames * CHANNELS; i < end; i += CHANNELS) {
                    double x0B = branch[i];
                    ${branchSteps}
                    double x0S = ${difference};
                    ${seriesSteps}
                    samples[i] = ${output};
                }
                ${stores}
            }
            """;

    private JointLoop() {}

    static boolean suits(DelayLine line, Kernel kernel) {
        List<Cascade> cascades = line.cascades();
        return kernel != Kernel.VECTOR
                && line.series().isPresent()
                && cascades.subList(cascades.size() - 2, cascades.size()).stream()
                                .mapToInt(cascade -> cascade.sections().size())
                                .sum()
                        <= ScalarKernel.SECTIONS_PER_PASS;
    }

    /** {@code scaled} applies the last stage's gain to an expression. */
    static String method(DelayLine line, EngineOptions options, UnaryOperator<String> scaled) {
        int parts = line.cascades().size();
        String branchType = options.nestedName("Part" + (parts - 1));
        String seriesType = options.nestedName("Part" + parts);
        boolean fused = options.kernel() == Kernel.FMA;
        SectionCode branch = new SectionCode(line.cascades().get(parts - 2).sections(), fused, branchType + ".", "B");
        SectionCode series = new SectionCode(line.cascades().get(parts - 1).sections(), fused, seriesType + ".", "S");
        int inBranch = branch.sections().size();
        int inSeries = series.sections().size();
        return new Template()
                .with("Branch", branchType)
                .with("Series", seriesType)
                .with("branch", "part" + (parts - 1))
                .with("series", "part" + parts)
                .with("loads", branch.loads(1, inBranch) + series.loads(1, inSeries))
                .with("branchSteps", branch.stepsOnLocals(1, inBranch))
                .with("difference", scaled.apply("samples[i] - " + branch.output(inBranch)))
                .with("seriesSteps", series.stepsOnLocals(1, inSeries))
                .with("output", series.output(inSeries))
                .with("stores", branch.stores(1, inBranch) + series.stores(1, inSeries))
                .fill(METHOD);
    }
}

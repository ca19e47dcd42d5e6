package dev.iir.emit.stage;

import dev.iir.emit.code.Template;

/**
 * A stage as the members of a nested class, which holds the state of one channel. Every such class has
 *
 * <ul>
 *   <li>{@code double reset(double level)}, which returns the level that comes out, and {@code boolean isFinite()};
 *   <li>at one rate, {@code void run(double[] samples, int frames)}, in place and on a block at most;
 *   <li>or across rates, {@code int run(double[] in, int frames, double[] out, int at)}, which returns where the output
 *       ends, and {@code void rewind()}, which restarts its clock.
 * </ul>
 *
 * @param summary its Javadoc
 * @param sections a cascade's coefficients, which may stand in its class or in one around it
 */
public record StageCode(String summary, String sections, String members) {
    /** From the parts {@code summary} and {@code members}. */
    static StageCode of(Template template) {
        return new StageCode(template.part("summary"), "", template.part("members"));
    }

    static StageCode ofCascade(Template template) {
        return new StageCode(template.part("summary"), template.part("coefficients"), template.part("members"));
    }

    /** Sets its three parts, and the {@code Type} of its class, which a constructor marks as {@code $This}. */
    public Template into(Template row, String type) {
        return row.with("summary", summary)
                .with("sections", sections)
                .with("Type", type)
                .with("members", members.replace("$This", type));
    }

    StageCode and(String more) {
        return new StageCode(summary, sections, members + "\n\n" + more);
    }
}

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
 */
public record StageCode(String summary, String members) {
    /** From the parts {@code summary} and {@code members}. */
    static StageCode of(Template template) {
        return new StageCode(template.part("summary"), template.part("members"));
    }

    /** Sets the {@code summary}, the {@code members} and the {@code Type} of its class, which a constructor marks as {@code $This}. */
    public Template into(Template row, String type) {
        return row.with("summary", summary).with("Type", type).with("members", members.replace("$This", type));
    }

    public StageCode and(String more) {
        return new StageCode(summary, members + "\n\n" + more);
    }
}

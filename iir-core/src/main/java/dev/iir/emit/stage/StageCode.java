package dev.iir.emit.stage;

import dev.iir.emit.code.Template;

/**
 * A stage as the members of a nested class, which holds the state of one channel. Beside the methods of its {@link State},
 * every such class has
 *
 * <ul>
 *   <li>{@code double reset(double level)}, which returns the level that comes out;
 *   <li>at one rate, {@code void run(double[] samples, int frames)}, in place and on a block at most;
 *   <li>or across rates, {@code int run(double[] in, int frames, double[] out, int at)}, which returns where the output
 *       ends.
 * </ul>
 *
 * @param kind the class's name, to which a number is added if there are several
 * @param summary its Javadoc
 * @param constants a cascade's coefficients, which may stand in its class or in one around it
 * @param members in which {@code $This} is the class
 * @param arguments of its constructor
 */
public record StageCode(String kind, String summary, String constants, String members, String arguments) {
    /** From the parts {@code summary} and {@code members}. */
    static StageCode of(String kind, Template template) {
        return new StageCode(kind, template.part("summary"), "", template.part("members"), "");
    }

    StageCode withConstants(String text) {
        return new StageCode(kind, summary, text, members, arguments);
    }

    StageCode withArguments(String text) {
        return new StageCode(kind, summary, constants, members, text);
    }

    StageCode and(String more) {
        return new StageCode(kind, summary, constants, members + "\n\n" + more, arguments);
    }
}

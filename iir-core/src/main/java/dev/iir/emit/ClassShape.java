package dev.iir.emit;

import dev.iir.emit.text.EngineOptions;
import java.util.List;

/** What sets one kind of generated class apart: its public methods, and the engines behind them. */
interface ClassShape {
    /** What an instance is called in the Javadoc. */
    String noun();

    EngineOptions options();

    /** The figures that it has beyond those of every class. */
    List<Property> properties();

    /** Those that are the same at every sample rate. */
    default String constants() {
        return "";
    }

    /** Its fields beyond the engine. */
    String fields();

    String methods(Rates rates);

    /** The methods that every engine has beyond {@code rewind}, {@code reset} and {@code isSpoilt}, as abstract ones. */
    String engineMethods();

    /** The members of the engine for the design at this index. */
    String engine(int index);
}

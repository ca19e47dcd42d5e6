package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.NestedClasses;
import dev.iir.measure.Design;
import dev.iir.model.FilterSpec;
import java.util.List;

/** The public members of a class, which follow from whether it changes the rate, and from how many outputs it has. */
public final class Api {
    private Api() {}

    /** Has the parts {@code usage}, {@code members} and {@code engines}, with {@code $Self} for the class. */
    public static Template of(FilterSpec spec, List<Design> designs) {
        Scaffold frame =
                new Scaffold(spec, designs, new NestedClasses(spec.className().simpleName()));
        if (designs.get(0).goal().conversion().isPresent()) {
            return ResamplerApi.of(frame);
        }
        return designs.get(0).structure().outputs().isEmpty() ? FilterApi.of(frame) : SplitterApi.of(frame);
    }
}

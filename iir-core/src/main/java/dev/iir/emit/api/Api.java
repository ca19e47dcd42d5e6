package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.NestedClasses;
import dev.iir.measure.ChainDesign;
import dev.iir.measure.Design;
import dev.iir.model.FilterSpec;
import java.util.List;

/** The public members of a class, which follow from whether it changes the rate, and from how many outputs it has. */
public final class Api {
    private Api() {}

    /** Has the parts {@code usage}, {@code members} and {@code engines}, with {@code $Self} for the class. */
    public static Template of(FilterSpec spec, List<Design> designs) {
        ChainDesign whole = new ChainDesign(spec.chain(), designs);
        NestedClasses classes = new NestedClasses(spec.className().simpleName(), Wiring.suitsLanes(spec, whole));
        Scaffold scaffold = new Scaffold(spec, new Wiring(spec, whole, classes), classes);
        if (spec.chain().resampler().isPresent()) {
            return ResamplerApi.of(scaffold);
        }
        return spec.chain().outputNames().size() > 1 ? SplitterApi.of(scaffold) : FilterApi.of(scaffold);
    }
}

package dev.iir.emit.api;

import dev.iir.measure.Design;
import dev.iir.model.BandsGoal;
import dev.iir.model.BankGoal;
import dev.iir.model.ClassicGoal;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.FilterSpec;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.ResamplerGoal;
import java.util.List;

/** What sets one kind of class apart: its public members, and the engines behind them. */
public interface Api {
    /** Two lines of use for the Javadoc, with {@code $Self} for the class. */
    String usage();

    /** All its members but the engines. */
    String members();

    /** The nested classes. */
    String engines();

    static Api of(FilterSpec spec, List<Design> designs) {
        Frame frame = new Frame(spec, designs);
        return designs.get(0).goal().match(new Goal.Cases<>() {
            @Override
            public Api bands(BandsGoal goal) {
                return new FilterApi(frame);
            }

            @Override
            public Api classic(ClassicGoal goal) {
                return new FilterApi(frame);
            }

            @Override
            public Api given(GivenGoal goal) {
                return new FilterApi(frame);
            }

            @Override
            public Api equalizer(EqualizerGoal goal) {
                return new FilterApi(frame);
            }

            @Override
            public Api curve(CurveGoal goal) {
                return new FilterApi(frame);
            }

            @Override
            public Api crossover(CrossoverGoal goal) {
                return new SplitterApi(frame);
            }

            @Override
            public Api linkwitzRiley(LinkwitzRileyGoal goal) {
                return new SplitterApi(frame);
            }

            @Override
            public Api bank(BankGoal goal) {
                return new SplitterApi(frame);
            }

            @Override
            public Api resampler(ResamplerGoal goal) {
                return new ResamplerApi(frame);
            }
        });
    }
}

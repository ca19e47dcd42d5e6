package dev.iir.testing;

import java.nio.ByteBuffer;

/** The members that save and load a state, and those for bytes. */
public interface Saving {
    int stateLength();

    void saveState(double[] state);

    void loadState(double[] state);

    int process(ByteBuffer in, ByteBuffer out, int bits);

    int flush(ByteBuffer out, int bits);
}

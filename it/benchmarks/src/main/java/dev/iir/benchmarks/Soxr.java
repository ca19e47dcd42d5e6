package dev.iir.benchmarks;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;

/** The native libsoxr at its default, high quality. Pointers and sizes are longs, so it needs a 64-bit JVM. */
final class Soxr implements BlockResampler {
    private static final String LIBRARY = "soxr";

    private final int channels;
    private final long handle;
    private final long[] written = new long[1];

    Soxr(Conversion conversion, int channels) {
        this.channels = channels;
        Native.register(Soxr.class, LIBRARY);
        handle = soxr_create(conversion.from, conversion.to, channels, 0, 0, 0, 0);
    }

    static boolean isInstalled() {
        try {
            NativeLibrary.getInstance(LIBRARY);
            return true;
        } catch (UnsatisfiedLinkError absent) {
            return false;
        }
    }

    @Override
    public int process(float[] in, float[] out) {
        if (soxr_process(handle, in, in.length / channels, 0, out, out.length / channels, written) != 0) {
            throw new IllegalStateException("libsoxr failed");
        }
        return (int) written[0] * channels;
    }

    private static native long soxr_create(
            double from, double to, int channels, long error, long io, long quality, long runtime);

    private static native long soxr_process(
            long handle, float[] in, long length, long taken, float[] out, long room, long[] written);
}

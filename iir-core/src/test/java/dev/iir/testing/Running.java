package dev.iir.testing;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.FloatBuffer;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An instance of any generated class, whose methods are called by name. */
public record Running(Object instance) {
    /** {@code factory} is the name of a static method, or "new". */
    public static Running of(String yaml, String factory, Object... arguments) throws Exception {
        Class<?> type = Compiled.bare(yaml).type();
        return new Running(
                factory.equals("new") ? type.getConstructor().newInstance() : call(type, null, factory, arguments));
    }

    /** By whichever factory the class has. */
    public static Running at(Class<?> type, double rate, int channels) throws Exception {
        Set<String> names = Stream.of(type.getMethods()).map(Method::getName).collect(Collectors.toSet());
        boolean counts = names.contains("channels");
        if (names.contains("forSampleRate")) {
            return new Running(
                    call(type, null, "forSampleRate", counts ? new Object[] {rate, channels} : new Object[] {rate}));
        }
        return new Running(
                counts
                        ? call(type, null, "forChannels", new Object[] {channels})
                        : type.getConstructor().newInstance());
    }

    public static Running at(String yaml, double rate, int channels) throws Exception {
        return at(Compiled.bare(yaml).type(), rate, channels);
    }

    public static Running of(String yaml) throws Exception {
        return of(yaml, "new");
    }

    public Object call(String name, Object... arguments) {
        return call(instance.getClass(), instance, name, arguments);
    }

    public int count(String name, Object... arguments) {
        return (int) call(name, arguments);
    }

    public double number(String name, Object... arguments) {
        return (double) call(name, arguments);
    }

    public boolean has(String name) {
        return Stream.of(instance.getClass().getMethods())
                .anyMatch(method -> method.getName().equals(name));
    }

    public Running copy() {
        return new Running(call("copy"));
    }

    public double[] saved() {
        double[] state = new double[count("stateLength")];
        call("saveState", (Object) state);
        return state;
    }

    /** What comes out of a filter or a resampler, or a splitter's outputs one after another. */
    public float[] run(float[] in) throws ReflectiveOperationException {
        if (has("split")) {
            float[][] bands = new float[instance.getClass().getField("BANDS").getInt(null)][in.length];
            call("split", in, bands);
            FloatBuffer all = FloatBuffer.allocate(bands.length * in.length);
            Stream.of(bands).forEach(all::put);
            return all.array();
        }
        if (has("pull")) {
            float[] out = new float[count("outputLength", in.length)];
            call("process", in, out);
            return out;
        }
        float[] out = in.clone();
        call("process", (Object) out);
        return out;
    }

    /** What comes out of any class, with an array for each output. */
    public double[][] outputs(double[] in) throws ReflectiveOperationException {
        if (has("split")) {
            double[][] bands = new double[instance.getClass().getField("BANDS").getInt(null)][in.length];
            call("split", in, bands);
            return bands;
        }
        if (has("pull")) {
            double[] out = new double[count("outputLength", in.length)];
            call("process", in, out);
            return new double[][] {out};
        }
        return new double[][] {run(in)};
    }

    /** A filter's output, in doubles. */
    public double[] run(double[] in) {
        double[] out = in.clone();
        call("process", (Object) out);
        return out;
    }

    public static Object call(Class<?> type, Object instance, String name, Object[] arguments) {
        Method method = Stream.of(type.getMethods())
                .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                .filter(each -> IntStream.range(0, arguments.length)
                        .allMatch(i -> fits(each.getParameterTypes()[i], arguments[i])))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no such method " + name));
        try {
            return method.invoke(instance, arguments);
        } catch (InvocationTargetException thrown) {
            throw (RuntimeException) thrown.getCause();
        } catch (IllegalAccessException hidden) {
            throw new LinkageError(name, hidden);
        }
    }

    private static boolean fits(Class<?> parameter, Object argument) {
        return parameter.isPrimitive() ? argument instanceof Number : parameter.isInstance(argument);
    }
}

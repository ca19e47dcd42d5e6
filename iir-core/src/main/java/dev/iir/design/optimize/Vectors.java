package dev.iir.design.optimize;

/** The loops in which the solver spends most of its time. */
final class Vectors {
    private Vectors() {}

    /** Adds vectors[j] * weights[j] to the first {@code length} entries of {@code sum}, for j in [from, to). */
    static void addCombination(double[][] vectors, double[] weights, int from, int to, int length, double[] sum) {
        int j = from;
        for (; j + 3 < to; j += 4) {
            double[] first = vectors[j];
            double[] second = vectors[j + 1];
            double[] third = vectors[j + 2];
            double[] fourth = vectors[j + 3];
            double a = weights[j];
            double b = weights[j + 1];
            double c = weights[j + 2];
            double d = weights[j + 3];
            for (int i = 0; i < length; i++) {
                sum[i] += (a * first[i] + b * second[i]) + (c * third[i] + d * fourth[i]);
            }
        }
        for (; j < to; j++) {
            addMultiple(vectors[j], weights[j], length, sum);
        }
    }

    /** Adds addend * weights[j] * scale to vectors[j], for j in [from, to). */
    static void addOuterProduct(double[][] vectors, double[] weights, double scale, int from, int to, double[] addend) {
        for (int j = from; j < to; j++) {
            addMultiple(addend, scale * weights[j], addend.length, vectors[j]);
        }
    }

    static void addMultiple(double[] addend, double weight, int length, double[] sum) {
        for (int i = 0; i < length; i++) {
            sum[i] += weight * addend[i];
        }
    }
}

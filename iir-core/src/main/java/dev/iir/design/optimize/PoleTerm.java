package dev.iir.design.optimize;

/** Keeps every pole within a radius. Its rows are exact, so it never costs merit. */
record PoleTerm(double radius) implements Term {
    /** Puts the rows in units where the solver's tolerance is negligible. */
    private static final double ROW_SCALE = 1e4;

    @Override
    public void measure(Sample sample) {}

    @Override
    public double merit(Figures figures, Strictness strictness) {
        return 0;
    }

    @Override
    public boolean isEnough(Figures figures) {
        return true;
    }

    /** The exact triangle of radius r: P(r) >= 0, P(-r) >= 0, and a product of the roots of at most r^2. */
    @Override
    public void linearise(Sample sample, Strictness strictness, Step step) {
        double outer = (1 + radius) * (1 + radius);
        double inner = (1 - radius) * (1 - radius);
        double across = (1 - radius) * (1 + radius);
        for (int direction = step.directions.firstOfPoles; direction < step.directions.count; direction += 2) {
            addRow(sample.factors, step, direction, outer, inner, -across);
            addRow(sample.factors, step, direction, inner, outer, -across);
            addRow(sample.factors, step, direction, -across, -across, 1 + radius * radius);
        }
    }

    /** Adds the row that keeps a linear form in the denominator's three numbers from turning negative. */
    private static void addRow(
            Factors factors, Step step, int direction, double perDc, double perNyquist, double perSkew) {
        Directions directions = step.directions;
        int f = directions.factorOf(direction);
        double first = directions.derivative(direction, perDc, perNyquist, perSkew);
        double second = factors.degree[f] == 2 ? directions.derivative(direction + 1, perDc, perNyquist, perSkew) : 0;
        double room = perDc * factors.atDc[f] + perNyquist * factors.atNyquist[f] + perSkew * factors.skew[f];
        double scale = ROW_SCALE / (Math.abs(room) + (Math.abs(first) + Math.abs(second)) / step.length);
        int row = step.addRow(scale * room);
        step.program.columns[direction][row] = -scale * first;
        step.program.columns[direction + 1][row] = -scale * second;
    }
}

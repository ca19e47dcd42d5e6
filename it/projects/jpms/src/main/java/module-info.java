module com.acme.dsp {
    requires jdk.incubator.vector;

    exports com.acme.dsp;
}

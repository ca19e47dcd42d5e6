/** Its only package is generated. */
module com.acme.dsp {
    exports com.acme;
}

package com.acme.dsp;

public interface Effect {
    void process(float[] samples);
}

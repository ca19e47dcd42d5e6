package com.acme_audio;

final class App {
    private final Subwoofer filter = new Subwoofer();

    void render(float[] block) {
        filter.process(block);
    }
}

package com.acme

interface Effect {
    fun process(samples: FloatArray)
}

fun main() {
    val tone = Tone.forSampleRate(48_000.0, 2)
    tone.setBassGain(6.0)
    val effect: Effect = tone
    val constant = FloatArray(48_000) { 1f }
    effect.process(constant)
    println("A constant comes out at ${Math.round(constant.last() * 1000)} thousandths")
}

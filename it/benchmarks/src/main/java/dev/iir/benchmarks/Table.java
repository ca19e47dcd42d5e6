package dev.iir.benchmarks;

import java.util.List;

/** Cases, and the contenders that run each of them. The first contender is the peer. */
interface Table {
    /** A call that is timed, and the samples that its time is divided by. */
    record Job(Runnable call, int samples) {}

    List<String> cases();

    List<String> contenders();

    Job job(String name, String contender) throws Exception;
}

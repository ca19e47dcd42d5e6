package dev.iir.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AtomicFilesTest {
    @Test
    void aFileThatIsHeldForAMomentIsWaitedFor() throws IOException {
        AtomicInteger attempts = new AtomicInteger();
        AtomicFiles.patiently(() -> {
            if (attempts.incrementAndGet() < 4) {
                throw attempts.get() == 1 ? new AccessDeniedException("held") : new FileSystemException("in use");
            }
        });
        assertThat(attempts).hasValue(4);
    }

    @Test
    void oneThatStaysHeldOrIsMissingIsAnError() {
        AtomicInteger attempts = new AtomicInteger();
        for (IOException failure : List.of(new AccessDeniedException("held"), new NoSuchFileException("gone"))) {
            assertThatThrownBy(() -> AtomicFiles.patiently(() -> {
                        attempts.incrementAndGet();
                        throw failure;
                    }))
                    .isSameAs(failure);
        }
        assertThat(attempts).hasValue(10 + 1);
    }
}

package org.tsutae.agent.clinic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tsutae.protocol.Json;
import org.tsutae.sync.Rotation;
import org.tsutae.sync.Sync;

class RotationTest extends LinkedHome {
    private String first;

    @BeforeEach
    void askForANewToken() {
        link.pair(clinic.link(), "Laptop");
        first = clinic.token();
        clinic.home = Homes.rotating(true);
        recordTrials(1);
    }

    @Test
    void drawsANewTokenAndKeepsItOverARestart() {
        link.syncAndWait();
        assertThat(clinic.token()).isNotEqualTo(first).matches("[0-9a-f]{64}");

        restart(QUICK);
        recordTrials(1);
        link.start();
        assertEverythingArrives(clinic);
        assertThat(clinic.callsTo(Sync.TOKENS)).isOne();
    }

    @Test
    void survivesALostReply() {
        clinic.once(Sync.TOKENS, (call, body) -> clinic.rotate(body));
        link.start();

        assertEverythingArrives(clinic);
        assertThat(clinic.token()).isNotEqualTo(first);
    }

    @Test
    void survivesStoppingWhileTheServerTakesIt() {
        clinic.once(Sync.TOKENS, (call, body) -> {
            clinic.rotate(body);
            new CountDownLatch(1).await();
        });
        link.start();
        await(() -> !clinic.token().equals(first));

        restart(QUICK);
        link.start();
        assertEverythingArrives(clinic);
    }

    @Test
    void goesOnUnderTheOldTokenWhenTheServerFailsAndOffersTheSameOneAgain() {
        List<Rotation> offered = new CopyOnWriteArrayList<>();
        clinic.once(Sync.TOKENS, (call, body) -> {
            offered.add(Json.read(body, Rotation.class));
            MockClinic.reply(call, 500, "");
        });
        link.syncAndWait();
        assertEverythingArrives(clinic);
        assertThat(clinic.token()).isEqualTo(first);

        link.syncAndWait();
        assertThat(offered).containsExactly(new Rotation(1, clinic.token()));
    }

    @Test
    void aRevocationDuringARotationStillStopsTheFlow() {
        clinic.once(Sync.TOKENS, (call, body) -> clinic.revoke());
        link.start();

        awaitState(SyncStatus.State.REVOKED);
        assertThat(clinic.entries()).isEmpty();
    }
}

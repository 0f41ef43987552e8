package org.tsutae.agent.clinic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.tsutae.agent.clinic.MockClinic.answering;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.tsutae.agent.clinic.PairingFailure.Reason;
import org.tsutae.agent.clinic.SyncStatus.State;
import org.tsutae.protocol.Json;
import org.tsutae.sync.Pairing;
import org.tsutae.sync.PairingLink;
import org.tsutae.sync.Sync;

class PairingTest extends LinkedHome {

    @Test
    void sendsWhatWasRecordedBeforePairing() {
        link.start();
        recordTrials(2);
        assertThat(link.status()).isEqualTo(new SyncStatus(State.NOT_PAIRED, null, null, 6, 0, 0, null));

        assertThat(link.pair(clinic.link(), " 居間の\nパソコン ")).isEqualTo(clinic.home);
        assertEverythingArrives(clinic);
        assertThat(link.status())
                .isEqualTo(new SyncStatus(
                        State.UP_TO_DATE, clinic.home, clinic.link().server(), 0, 0, 0, NOW));
        assertThat(clinic.pairings)
                .containsExactly(new Pairing.Request(1, "ABCD2345", folder.agentId(), "居間の パソコン", "unpackaged"));
    }

    @Test
    void tellsNothingToAServerWithAnotherKey() {
        Identity other = Identity.forAddress(MockClinic.LOOPBACK);
        clinic.comeBack(other);
        assertFails(Reason.WRONG_KEY, clinic.link());
        clinic.comeBack(other.followedBy(clinic.identity));
        assertFails(Reason.WRONG_KEY, clinic.link());
        assertThat(clinic.calls).isEmpty();
    }

    @Test
    void trustsTheKeyWhateverCertificateCarriesIt() {
        clinic.comeBack(clinic.identity.staleCertificate());
        assertThat(link.pair(clinic.link(), "Laptop")).isEqualTo(clinic.home);
    }

    @Test
    void withoutAKeyARootMustVouchForThatVeryHost() throws Exception {
        PairingLink keyless = new PairingLink(clinic.link().server(), "ABCD2345", null);
        assertFails(Reason.UNTRUSTED_CERTIFICATE, keyless);
        SSLContext systemRoots = SSLContext.getDefault();
        try {
            Identity otherHost = Identity.forAddress("192.0.2.1");
            SSLContext.setDefault(otherHost.asRoot());
            clinic.comeBack(otherHost);
            assertFails(Reason.UNTRUSTED_CERTIFICATE, keyless);
            assertFails(Reason.WRONG_KEY, clinic.link());
            assertThat(clinic.calls).isEmpty();

            SSLContext.setDefault(clinic.identity.asRoot());
            clinic.comeBack(clinic.identity);
            link.pair(keyless, "Laptop");
            link.start();
            recordTrials(1);
            assertEverythingArrives(clinic);
        } finally {
            SSLContext.setDefault(systemRoots);
        }
    }

    @Test
    void passesOnEachRefusalAndKeepsTheEarlierPairing() {
        recordTrials(1);
        pairAndStart();
        assertEverythingArrives(clinic);
        for (Pairing.Refusal refusal : Pairing.Refusal.values()) {
            clinic.once(Sync.PAIRINGS, answering(403, Json.write(Map.of("type", refusal.problemType()))));
            assertFails(Reason.valueOf(refusal.name()), clinic.link());
        }
        recordTrials(1);
        assertEverythingArrives(clinic);
    }

    @Test
    void tellsABusyServerFromSomethingElse() {
        assertAnswerMeans(Reason.UNREACHABLE, 503, "");
        assertAnswerMeans(Reason.TOO_MANY_TRIES, 429, "");
        assertAnswerMeans(Reason.NOT_A_TSUTAE_SERVER, 200, "<html>Welcome</html>");
        assertAnswerMeans(Reason.NOT_A_TSUTAE_SERVER, 200, "{}");
        assertAnswerMeans(Reason.NOT_A_TSUTAE_SERVER, 401, "");
        assertAnswerMeans(Reason.NOT_A_TSUTAE_SERVER, 404, "{\"type\":7}");
        assertAnswerMeans(Reason.NOT_A_TSUTAE_SERVER, 200, grant(2, "token"));
        assertAnswerMeans(Reason.NOT_A_TSUTAE_SERVER, 200, grant(1, "two\r\nlines"));
        assertAnswerMeans(Reason.NOT_A_TSUTAE_SERVER, 200, grant(1, "token") + " ".repeat(Sync.MAX_MESSAGE_BYTES));
        clinic.goDown();
        assertFails(Reason.UNREACHABLE, clinic.link());
    }

    @Test
    void followsNoRedirect() {
        clinic.once(Sync.PAIRINGS, (call, body) -> {
            call.getResponseHeaders().add("Location", clinic.link().server() + Sync.PAIRINGS);
            MockClinic.reply(call, 307, "");
        });
        assertFails(Reason.NOT_A_TSUTAE_SERVER, clinic.link());
        assertThat(clinic.calls).hasSize(1);
    }

    @Test
    void neverSpeaksPlainHttp() throws Exception {
        try (ServerSocket plain = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "://" + MockClinic.LOOPBACK + ":" + plain.getLocalPort();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> link.pair(new PairingLink(URI.create("http" + address), "ABCD", null), "Laptop"));

            FutureTask<byte[]> heard = new FutureTask<>(() -> {
                try (Socket socket = plain.accept()) {
                    byte[] hello = socket.getInputStream().readNBytes(1);
                    socket.getOutputStream().write("HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(StandardCharsets.UTF_8));
                    socket.getInputStream().readAllBytes();
                    return hello;
                }
            });
            new Thread(heard).start();
            assertFails(Reason.NOT_A_TSUTAE_SERVER, new PairingLink(URI.create("https" + address), "ABCD", null));
            assertThat(heard.get()).as("the first byte of a TLS handshake").containsExactly(22);
        }
    }

    @Test
    void aNewServerGetsEverythingThoughTheOldOneAcknowledgesLate() {
        recordTrials(1);
        pairAndStart();
        assertEverythingArrives(clinic);
        CountDownLatch pairedAnew = new CountDownLatch(1);
        clinic.once(Sync.ENTRIES, (call, body) -> {
            pairedAnew.await();
            clinic.answerProperly(call, body);
        });
        recordTrials(1);
        await(clinic::faultsAreSpent);

        try (MockClinic next = new MockClinic()) {
            link.pair(next.link(), "Laptop");
            pairedAnew.countDown();
            assertEverythingArrives(next);
        }
    }

    @Test
    void aLateRefusalOfTheOldTokenDoesNotRevokeTheNew() {
        CountDownLatch pairedAnew = new CountDownLatch(1);
        clinic.once(Sync.CHECK_INS, (call, body) -> {
            pairedAnew.await();
            clinic.answerProperly(call, body);
        });
        recordTrials(1);
        pairAndStart();
        await(clinic::faultsAreSpent);
        link.pair(clinic.link(), "Laptop");
        pairedAnew.countDown();
        assertEverythingArrives(clinic);
    }

    private String grant(int version, String token) {
        return Json.write(new Pairing.Grant(version, UUID.randomUUID(), token, clinic.home));
    }

    private void assertAnswerMeans(Reason reason, int status, String body) {
        clinic.once(Sync.PAIRINGS, answering(status, body));
        assertFails(reason, clinic.link());
    }

    private void assertFails(Reason reason, PairingLink tried) {
        SyncStatus before = link.status();
        assertThatExceptionOfType(PairingFailure.class)
                .isThrownBy(() -> link.pair(tried, "Laptop"))
                .satisfies(failure -> assertThat(failure.reason())
                        .as("%s", failure.getCause())
                        .isEqualTo(reason));
        assertThat(link.status()).isEqualTo(before);
    }
}

package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.http.ContentDisposition;
import org.tsutae.consent.ConsentModule;
import tools.jackson.databind.JsonNode;

/** A clinician's script that imports recordings for one patient. */
record Importer(Clinic.Clinician clinician, String patient) {
    static final String FILE_NAME = "山田 <b>Taro's.edf";
    static final String DAY = "day=2025-03-04";

    /** A new patient who accepts these modules of the care form. */
    static Importer forNew(ConsentModule... care) throws Exception {
        Clinic.Clinician north = Clinic.shared().north;
        Importer importer = new Importer(north, north.addPatient("Test patient " + UUID.randomUUID()));
        importer.desk().sign(ConsentDesk.CARE, care);
        return importer;
    }

    static Importer forNew() throws Exception {
        return forNew(ConsentModule.CARE_SHARING, ConsentModule.RAW_SIGNALS);
    }

    /** At 10 Hz, with a ramp, its negative, and a marker at second 1. */
    static byte[] table(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(i -> i / 10.0 + "," + i + "," + -i + "," + (i == 10 ? "tone" : "") + "\n")
                .collect(Collectors.joining("", "time,left,right,marker\n", ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    ConsentDesk desk() {
        return new ConsentDesk(clinician.client(), patient);
    }

    UUID patientId() {
        return UUID.fromString(World.last(patient));
    }

    Client.Reply send(byte[] file, String query) throws Exception {
        Client client = clinician.client();
        return client.send(client.to("/api/v1" + patient + "/imports?" + query)
                .header("Authorization", "Bearer " + clinician.apiToken())
                .header(
                        "Content-Disposition",
                        ContentDisposition.attachment()
                                .filename(FILE_NAME, StandardCharsets.UTF_8)
                                .build()
                                .toString())
                .POST(HttpRequest.BodyPublishers.ofByteArray(file)));
    }

    /** Returns the import's id. */
    String begin(byte[] file, String query) throws Exception {
        Client.Reply reply = send(file, query);
        assertThat(reply.status()).as(reply.response().body()).isEqualTo(202);
        return reply.json().get("id").asString();
    }

    JsonNode outcome(String id) throws Exception {
        await(() -> Set.of("DONE", "FAILED").contains(status(id).get("state").asString()));
        return status(id);
    }

    JsonNode status(String id) throws Exception {
        return clinician.api("/api/v1/imports/" + id).json();
    }

    /** Returns the session's id. */
    String imported(byte[] file, String query) throws Exception {
        JsonNode outcome = outcome(begin(file, query));
        assertThat(outcome.get("state").asString()).as(outcome.toString()).isEqualTo("DONE");
        return outcome.get("sessionId").asString();
    }

    /** The deadline only keeps a broken test from hanging. */
    static void await(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plusSeconds(120);
        while (!condition.call()) {
            assertThat(Instant.now()).isBefore(deadline);
            Thread.sleep(25);
        }
    }
}

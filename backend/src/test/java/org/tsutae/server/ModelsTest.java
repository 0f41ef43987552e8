package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tsutae.consent.ConsentModule;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.SignalEvent.CalibrationJudged;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.sync.ModelChoices;
import org.tsutae.sync.Sync;
import tools.jackson.databind.JsonNode;

class ModelsTest {
    private static final Clinic CLINIC = Clinic.shared();

    private final Client clinician = CLINIC.north.client();
    private Bedside home;
    private Script first;
    private Script second;
    private String models;

    @BeforeEach
    void twoVisits() throws Exception {
        home = new Bedside(CLINIC.north);
        models = home.patient + "/models";
        first = Bedside.daysAgo(5).practise(1, SimulatedPatient.STRONG, 6).end();
        second = Bedside.daysAgo(3).practise(2, SimulatedPatient.STRONG, 4).end();
        home.upload(first);
        home.upload(second);
    }

    private Element listed(Object model) throws Exception {
        return clinician.open(models).page().selectFirst("[data-model=" + model + "]");
    }

    private Client.Reply fetch(Bedside from, Object model) throws Exception {
        return from.line.api(Sync.MODELS + model, from.grant.token());
    }

    private String retrain(String... form) throws Exception {
        clinician.submit(models + "/retrainings", form);
        assertThat(CLINIC.awaitJobs(home.patientId())).isEqualTo("DONE");
        return clinician
                .open(models)
                .page()
                .select(".model:has(.cross-validated)")
                .attr("data-model");
    }

    private JsonNode recomputed(Script session) throws Exception {
        return CLINIC.north
                .api("/api/v1/sessions/" + session.id + "/recomputation")
                .json();
    }

    @Test
    void eachModelShowsItsTrialsSettingsAndAccuracyApartFromWhatChoseIt() throws Exception {
        assertThat(listed(first.model()).text())
                .contains("NIRS, as published", "8 trials", "SVM cost C: 1000", "5 of 6 Used to choose it");
        assertThat(listed(first.model()).select(".in-use").text()).contains(" of 6");

        Document compared = clinician
                .open(models + "/comparison?model=" + first.model() + "&model=" + second.model())
                .page();
        assertThat(compared.select(".same-trials").eachText())
                .as("only the questions after the later training")
                .hasSize(2)
                .allMatch(text -> text.contains(" of 4 "));
    }

    @Test
    void aRetrainedModelIsCrossValidatedPinnedFetchedRetiredAndErased() throws Exception {
        String model = retrain(
                "method",
                "nirs.adaptive",
                "nirs.adaptive.pastWeight",
                "0.5",
                "visit",
                first.id.toString(),
                "visit",
                second.id.toString());
        assertThat(listed(model).text()).contains("26 trials", "Weight of past visits (0 to 1): 0.5");
        assertThat(listed(model)
                        .select(".cross-validated [data-beats-chance=true]")
                        .text())
                .contains(" of 26");
        fetch(home, model).assertProblem(404);

        clinician.submit(models + "/" + model + "/choice", "state", "PINNED");
        clinician.submit(models + "/" + first.model() + "/choice", "state", "PINNED");
        clinician.submit(models + "/" + second.model() + "/choice", "state", "PINNED");
        clinician.submit(models + "/" + first.model() + "/choice", "state", "RETIRED");
        ModelChoices choices = home.home().choices();
        assertThat(choices.pinned())
                .extracting(pin -> pin.model().hex())
                .containsExactlyInAnyOrder(model, second.model().hex());
        assertThat(choices.retired()).containsExactly(first.model());
        assertThat(Sha256.of(fetch(home, model).response().body().getBytes(StandardCharsets.UTF_8))
                        .hex())
                .isEqualTo(model);
        fetch(new Bedside(CLINIC.north), model).assertProblem(404);

        home.desk.withdraw(ConsentDesk.CARE, true, ConsentModule.RAW_SIGNALS);
        assertThat(listed(model)).as("hidden at once").isNull();
        clinician.submit(home.patient + "/data-erasure", "password", Clinic.PASSWORD);
        assertThat(home.home().choices().pinned()).isEmpty();
        assertThat(CLINIC.database
                        .sql("select 1 from retrained_model where sha256 = ?")
                        .param(model)
                        .query()
                        .listOfRows())
                .isEmpty();
    }

    @Test
    void oneVisitIsCrossValidatedWithinItselfAndWhatCannotBeTrainedSaysWhy() throws Exception {
        assertThat(listed(retrain("method", "nirs.paper", "visit", first.id.toString()))
                        .select(".cross-validated")
                        .text())
                .contains(" of 14");

        clinician.post(models + "/retrainings", "method", "nirs.paper").assertRefused("from 1 to 10");
        clinician
                .post(models + "/retrainings", "method", "eeg.paper", "visit", first.id.toString())
                .assertRefused("sensor");
        clinician
                .post(
                        models + "/retrainings",
                        "method",
                        "nirs.paper",
                        "nirs.paper.cost",
                        "-1",
                        "visit",
                        first.id.toString())
                .assertRefused("cost");
        Script poor = Bedside.daysAgo(1).add(new CalibrationJudged(null, false, false, 0, 0, 1, 0, 0));
        home.upload(poor);
        clinician.submit(models + "/retrainings", "method", "nirs.adaptive", "visit", poor.id.toString());
        assertThat(CLINIC.awaitJobs(home.patientId())).startsWith("FAILED");
        assertThat(clinician.open(models).text()).contains("There is no trial to train on");
    }

    @Test
    void recomputeReproducesASessionAndNoticesAnAlteredChunk() throws Exception {
        assertThat(recomputed(first).get("reproduced").asBoolean()).isTrue();
        assertThat(recomputed(first).at("/counts/0").toString()).contains("ANSWER", "\"same\":6");

        String chunk = Sha256.of(first.blobs.get(first.blobs.size() - 1)).hex();
        Path file = CLINIC.folder.resolve("raw").resolve(home.patientId()).resolve(chunk);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 1] ^= 1;
        Files.write(file, bytes);

        JsonNode altered = recomputed(first);
        assertThat(altered.get("reproduced").asBoolean()).isFalse();
        assertThat(altered.get("damage").toString()).contains(chunk, "\"altered\":true");
        assertThat(altered.at("/counts/0").toString()).contains("\"same\":5", "\"unreadable\":1");
        assertThat(clinician.open("/sessions/" + first.id + "/recomputation").text())
                .contains("could not be reproduced", "Raw data altered");
        Files.delete(file);
        assertThat(recomputed(first).get("damage").toString()).contains("\"altered\":false");
    }

    @Test
    void recomputeNoticesAnAnswerThatItsSamplesDoNotGive() throws Exception {
        Script forged = Bedside.daysAgo(1).practise(3, SimulatedPatient.STRONG, 2);
        AnswerGiven real =
                (AnswerGiven) forged.entries.remove(forged.entries.size() - 1).event();
        home.upload(
                forged.add(new AnswerGiven(real.questionId(), !real.yes(), null, real.model(), real.features(), null)));

        assertThat(recomputed(forged).at("/counts/0").toString()).contains("\"same\":1", "\"different\":1");
        assertThat(clinician.open("/sessions/" + forged.id + "/recomputation").text())
                .contains("could not be reproduced", "Logged:");
    }
}

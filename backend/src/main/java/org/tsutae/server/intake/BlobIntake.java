package org.tsutae.server.intake;

import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.server.ResponseStatusException;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.device.Sender;
import org.tsutae.server.enrolment.Standings;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.rawdata.RawData;

/** Takes raw data only while some consent could cover it. */
@Service
class BlobIntake {
    private final Patients patients;
    private final Standings standings;
    private final RawData rawData;

    BlobIntake(Patients patients, Standings standings, RawData rawData) {
        this.patients = patients;
        this.standings = standings;
        this.rawData = rawData;
    }

    @Transactional(rollbackFor = IOException.class)
    void take(Sender sender, Sha256 name, byte[] content) throws IOException {
        // So that no blob slips in behind an erasure.
        patients.takeTurn(sender.patientId());
        if (!standings.of(sender.patientId()).takesRawData()) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN, "No consent covers this patient's raw data.");
        }
        if (!rawData.keep(sender.patientId(), name, content)) {
            throw new ResponseStatusException(HttpStatus.UNPROCESSABLE_CONTENT, "The bytes do not have that SHA-256.");
        }
    }
}

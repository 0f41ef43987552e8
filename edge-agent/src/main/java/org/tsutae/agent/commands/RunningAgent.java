package org.tsutae.agent.commands;

import java.net.URI;
import java.time.Clock;
import org.tsutae.agent.channel.NirsChannel;
import org.tsutae.agent.clinic.ClinicLink;
import org.tsutae.agent.console.ConsoleOptions;
import org.tsutae.agent.console.ConsoleServer;
import org.tsutae.agent.console.Household;
import org.tsutae.agent.partners.Partners;
import org.tsutae.agent.rig.Rig;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.vocabulary.OurWords;
import org.tsutae.agent.vocabulary.PatientDictionary;

/** The agent's parts, started and stopped together. */
final class RunningAgent implements AutoCloseable {
    private final Household home;
    private final ConsoleServer console;
    private final Thread acquisition;
    private volatile boolean stopping;

    /** Takes over the folder, the link and the rig, and closes them with itself. */
    RunningAgent(
            AgentFolder folder,
            ClinicLink clinic,
            Rig rig,
            StandInMind standIn,
            Clock clock,
            int port,
            ConsoleOptions options) {
        NirsChannel nirs = new NirsChannel(folder.blobs());
        OurWords words = new OurWords(folder);
        home = new Household(
                folder,
                new Bedside(folder, rig::sourceForNextSession, clock, clinic),
                rig,
                nirs,
                standIn,
                new Partners(folder, clock),
                clinic,
                words,
                new PatientDictionary(words));
        console = ConsoleServer.start(port, home, options);
        acquisition = new Thread(this::acquire, "acquisition");
        acquisition.start();
        clinic.start();
    }

    URI address() {
        return console.address();
    }

    /** Returns once the agent has been closed. */
    void await() throws InterruptedException {
        acquisition.join();
    }

    @Override
    public void close() {
        // A flag and no interrupt, which would close the sample file in the middle of a write.
        stopping = true;
        try (AgentFolder folder = home.folder();
                ClinicLink clinic = home.clinic();
                Rig rig = home.rig();
                Bedside bedside = home.bedside();
                console) {
            await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void acquire() {
        try {
            while (!stopping) {
                home.bedside().step();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

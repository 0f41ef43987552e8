package org.tsutae.agent.console;

import org.tsutae.agent.channel.NirsChannel;
import org.tsutae.agent.clinic.ClinicLink;
import org.tsutae.agent.partners.Partners;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.sessionlog.Source;

/** The parts of the agent that the console works with. */
public record Household(
        AgentFolder folder,
        Bedside bedside,
        NirsChannel nirs,
        StandInMind standIn,
        Partners partners,
        ClinicLink clinic) {

    boolean hasStandIn() {
        return bedside.source().kind() != Source.Kind.DEVICE;
    }
}

package org.tsutae.agent.session;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The launchers keep the heap tight, which suits NIRS. With EEG's large trials, that would collect it at every answer. */
final class HeapRoom {
    private static final Logger LOG = LoggerFactory.getLogger(HeapRoom.class);

    private HeapRoom() {}

    static void loosen() {
        try {
            HotSpotDiagnosticMXBean machine = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            machine.setVMOption("MaxHeapFreeRatio", "90");
            machine.setVMOption("MinHeapFreeRatio", "60");
        } catch (RuntimeException | LinkageError e) {
            LOG.debug("This Java keeps its heap as it is", e);
        }
    }
}

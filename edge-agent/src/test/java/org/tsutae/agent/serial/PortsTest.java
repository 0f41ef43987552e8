package org.tsutae.agent.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortsTest {
    @Test
    void aPortGoesByTheNameThatSurvivesAReplug(@TempDir Path folder) throws IOException {
        Path links = Files.createDirectory(folder.resolve("by-id"));
        Path port = Files.createFile(folder.resolve("ttyUSB1"));
        Path other = Files.createFile(folder.resolve("ttyS0"));
        Files.createSymbolicLink(links.resolve("gone"), folder.resolve("ttyUSB0"));
        Path stable = Files.createSymbolicLink(links.resolve("usb-probe"), port);

        assertThat(Ports.stableName(port.toString(), links)).isEqualTo(stable.toString());
        assertThat(Ports.stableName(other.toString(), links)).isEqualTo(other.toString());
        assertThat(Ports.stableName("COM3", folder.resolve("none"))).isEqualTo("COM3");
        assertThatThrownBy(() -> Cable.open(port.toString(), 9600)).hasMessageContaining("There is no port");
    }
}

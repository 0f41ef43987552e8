package org.tsutae.agent.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.util.Arrays;
import org.tsutae.agent.device.DeviceException;
import org.tsutae.agent.source.Outage;

/** An open serial port, at 8 data bits, no parity and 1 stop bit. */
final class Cable implements AutoCloseable {
    private static final int WAIT_MILLIS = 100;
    private static final int PERMISSION_DENIED = 13;

    private final String name;
    private final SerialPort port;
    private final byte[] buffer = new byte[1 << 16];

    private Cable(String name, SerialPort port) {
        this.name = name;
        this.port = port;
    }

    static Cable open(String name, int baud) {
        File file = new File(name);
        // Given a path that is gone, the library would try any device of the same last name.
        if ((name.startsWith("/") && !file.exists()) || file.isFile() || file.isDirectory()) {
            throw new DeviceException(Outage.Cause.NO_PORT, name);
        }
        SerialPort port;
        try {
            port = SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException e) {
            throw new DeviceException(Outage.Cause.NO_PORT, name);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, WAIT_MILLIS, 0);
        if (!port.openPort()) {
            throw new DeviceException(
                    port.getLastErrorCode() == PERMISSION_DENIED
                            ? Outage.Cause.NO_PERMISSION
                            : Outage.Cause.CANNOT_OPEN,
                    name);
        }
        port.flushIOBuffers();
        return new Cable(name, port);
    }

    String name() {
        return name;
    }

    /** Empty on a time-out. */
    byte[] read() {
        int count = port.readBytes(buffer, buffer.length);
        // After an unplug the port still calls itself open.
        if (count < 0) {
            throw new DeviceException(Outage.Cause.UNPLUGGED, name);
        }
        return Arrays.copyOf(buffer, count);
    }

    /** A failure shows at the next read. */
    void send(char command) {
        port.writeBytes(new byte[] {(byte) command}, 1);
    }

    @Override
    public void close() {
        port.closePort();
    }
}

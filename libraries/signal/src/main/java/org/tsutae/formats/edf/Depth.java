package org.tsutae.formats.edf;

/** What sets EDF and BDF apart. */
public enum Depth {
    EDF(2, "0       "),
    BDF(3, "\u00ffBIOSEMI");

    final int bytes;
    /** The first eight bytes of a file, as Latin-1. */
    final String signature;

    Depth(int bytes, String signature) {
        this.bytes = bytes;
        this.signature = signature;
    }

    int bits() {
        return bytes * Byte.SIZE;
    }

    int min() {
        return -(1 << (bits() - 1));
    }

    int max() {
        return (1 << (bits() - 1)) - 1;
    }

    String annotationsLabel() {
        return name() + " Annotations";
    }

    /** Little-endian two's complement. */
    int read(byte[] record, int at) {
        int low = record[at] & 0xFF;
        return this == EDF
                ? low | (record[at + 1] << 8)
                : low | ((record[at + 1] & 0xFF) << 8) | (record[at + 2] << 16);
    }

    void write(byte[] record, int at, int digital) {
        for (int i = 0; i < bytes; i++) {
            record[at + i] = (byte) (digital >> (i * Byte.SIZE));
        }
    }
}

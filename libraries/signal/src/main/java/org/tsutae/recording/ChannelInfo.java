package org.tsutae.recording;

/**
 * One channel of a stream.
 *
 * @param fullScale the largest value that the sensor can report, or positive infinity when unknown
 */
public record ChannelInfo(String name, String unit, double fullScale) {
    private static final int MAX_TEXT_LENGTH = 256;

    public ChannelInfo {
        if (name.length() > MAX_TEXT_LENGTH || unit.length() > MAX_TEXT_LENGTH) {
            throw new RecordingException(
                    "A channel's name and unit may have at most " + MAX_TEXT_LENGTH + " characters");
        }
        if (Double.isNaN(fullScale) || fullScale <= 0) {
            throw new RecordingException("The full scale of channel " + name + " must be above 0, not " + fullScale);
        }
    }
}

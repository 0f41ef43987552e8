package org.tsutae.nirs;

/** How much the parameter test demands of the original training data. After retraining it always demands 75 %. */
public enum Threshold {
    /** 75 % by default. */
    PRACTICE,
    /** Two thirds by default. */
    WORDS;

    double accuracy(PaperSettings settings, ParameterTest.TrainingData data) {
        return this == WORDS && data == ParameterTest.TrainingData.ORIGINAL
                ? settings.wordAccuracyThreshold()
                : settings.accuracyThreshold();
    }
}

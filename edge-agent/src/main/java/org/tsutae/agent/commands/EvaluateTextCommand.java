package org.tsutae.agent.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tsutae.characters.Alphabet;
import org.tsutae.characters.CharacterModel;
import org.tsutae.commandline.Output;
import org.tsutae.language.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "text", description = "Measure how well the spellers' character model predicts a text.")
final class EvaluateTextCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "One phrase a line. Japanese must be in kana.")
    private Path file;

    @Option(names = "--lang", paramLabel = "ja|en", required = true, description = "The language of the text.")
    private String languageCode;

    @Mixin
    private Output output;

    record Report(double bitsPerCharacter, int characters, int phrases, List<String> warnings) {}

    @Override
    public void run() {
        Alphabet alphabet = Alphabet.of(Language.of(languageCode));
        List<String> warnings = new ArrayList<>();
        List<String> phrases = PhraseFile.read(file, alphabet, warnings::add);
        int characters = phrases.stream().mapToInt(String::length).sum();
        double bits = phrases.stream()
                        .mapToDouble(CharacterModel.builtIn(alphabet)::bits)
                        .sum()
                / characters;
        warnings.forEach(output::warn);
        output.print(
                new Report(bits, characters, phrases.size(), warnings),
                () -> String.format(
                        Locale.ROOT,
                        "%.3f bits a character, over %d characters in %d phrases. With no model it is %.2f.",
                        bits,
                        characters,
                        phrases.size(),
                        Math.log(alphabet.symbols().length()) / Math.log(2)));
    }
}

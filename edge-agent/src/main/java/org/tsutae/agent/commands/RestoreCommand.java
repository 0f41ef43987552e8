package org.tsutae.agent.commands;

import java.nio.file.Path;
import org.tsutae.agent.store.FolderBackup;
import org.tsutae.commandline.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "restore", description = "Make an agent's folder from a backup.", sortOptions = false)
final class RestoreCommand implements Runnable {
    @Option(names = "--from", required = true, paramLabel = "FOLDER", description = "The backup.")
    private Path backup;

    @Mixin
    private FolderOption folder;

    @Mixin
    private Output output;

    @Override
    public void run() {
        FolderBackup.Manifest restored = FolderBackup.restore(backup, folder.path());
        output.print(
                restored,
                () -> "Restored " + folder.path() + " as it was at " + restored.madeAt()
                        + ". Do not run the old folder as well.");
        if (restored.damaged() > 0) {
            output.warn(restored.damaged() + " files of the backup are damaged or missing.");
        }
    }
}

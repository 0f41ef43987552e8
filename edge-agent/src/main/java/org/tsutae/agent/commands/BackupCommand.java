package org.tsutae.agent.commands;

import java.nio.file.Path;
import org.tsutae.agent.store.FolderBackup;
import org.tsutae.commandline.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backup",
        description = "Copy the agent's folder into a new one, whether the agent is running or not.",
        sortOptions = false)
final class BackupCommand implements Runnable {
    @Option(
            names = "--to",
            required = true,
            paramLabel = "FOLDER",
            description = "A new or empty folder. It will hold the patient's data, unencrypted.")
    private Path backup;

    @Mixin
    private FolderOption folder;

    @Mixin
    private Output output;

    @Override
    public void run() {
        FolderBackup.Manifest made = FolderBackup.take(folder.path(), backup);
        output.print(made, () -> "Backed up the session log and " + made.files() + " files to " + backup);
        if (made.damaged() > 0) {
            output.warn(made.damaged() + " of them were damaged already. Keep your earlier backups.");
        }
    }
}

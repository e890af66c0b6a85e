package java.lang;

import brvm.vm.Vm;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Describes a process, which cannot be started. */
public final class ProcessBuilder {
    private List<String> command;
    private File directory;
    private boolean mergesErrors;

    public ProcessBuilder(List<String> command) {
        command(command);
    }

    public ProcessBuilder(String... command) {
        command(command);
    }

    public List<String> command() {
        return command;
    }

    public ProcessBuilder command(List<String> command) {
        this.command = Objects.requireNonNull(command);
        return this;
    }

    public ProcessBuilder command(String... command) {
        return command(new ArrayList<>(Arrays.asList(command)));
    }

    public File directory() {
        return directory;
    }

    public ProcessBuilder directory(File directory) {
        this.directory = directory;
        return this;
    }

    public boolean redirectErrorStream() {
        return mergesErrors;
    }

    public ProcessBuilder redirectErrorStream(boolean merge) {
        mergesErrors = merge;
        return this;
    }

    public ProcessBuilder inheritIO() {
        return this;
    }

    public Process start() throws IOException {
        throw Vm.unsupported("java.lang.ProcessBuilder.start");
    }
}

package dev.iir.cli;

import dev.iir.FilterCompiler;
import dev.iir.Listener;
import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the compiler from a shell. Exits with 0 on success, 1 for a bad spec or file, and 2 for bad arguments. */
@Command(name = "iir", description = "Compiles YAML filter specs into Java classes.")
public final class Main {
    @Spec
    CommandSpec command;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main()).setExecutionExceptionHandler((failure, line, parsed) -> {
            if (failure instanceof CompilationException || failure instanceof IllegalArgumentException) {
                line.getErr().println(failure.getMessage());
            } else if (failure instanceof IOException) {
                line.getErr()
                        .println("a file cannot be read or written (" + failure
                                + "); check the paths and their permissions");
            } else {
                throw failure;
            }
            return failure instanceof IllegalArgumentException
                    ? CommandLine.ExitCode.USAGE
                    : CommandLine.ExitCode.SOFTWARE;
        });
    }

    @Command(description = "Design each spec and write its class.", showDefaultValues = true)
    void generate(
            @Mixin Options options,
            @Option(
                            names = {"-o", "--output"},
                            paramLabel = "DIR",
                            defaultValue = "build/generated/iir",
                            description = "The source root to write.")
                    Path output)
            throws CompilationException, IOException, InterruptedException {
        builder(options).owner(options.ownerIn(output)).build().generate(output);
    }

    @Command(description = "Write each design beside its spec, as Name.lock.json.", showDefaultValues = true)
    void lock(@Mixin Options options) throws CompilationException, IOException, InterruptedException {
        compiler(options).lock();
    }

    @Command(description = "Write the HTML report and the coefficient exports.", showDefaultValues = true)
    void report(
            @Mixin Options options,
            @Option(
                            names = {"-o", "--output"},
                            paramLabel = "DIR",
                            defaultValue = "build/iir-report",
                            description = "The folder to write.")
                    Path output)
            throws CompilationException, IOException, InterruptedException {
        command.commandLine().getOut().println("Report: " + compiler(options).report(output));
    }

    @Command(description = "Print what each order would buy for one spec.", showDefaultValues = true)
    void explore(
            @Mixin Options options,
            @Parameters(paramLabel = "NAME", description = "The class or file name of the spec.") String filter,
            @Option(
                            names = "--step",
                            paramLabel = "STEP",
                            defaultValue = "",
                            showDefaultValue = CommandLine.Help.Visibility.NEVER,
                            description = "The name or the number of a step in its chain.")
                    String step)
            throws CompilationException, IOException, InterruptedException {
        compiler(options).explore(filter, step);
    }

    private FilterCompiler compiler(Options options) {
        return builder(options).build();
    }

    private FilterCompiler.Builder builder(Options options) {
        return options.builder().listener(new Listener() {
            @Override
            public void info(String line) {
                command.commandLine().getOut().println(line);
            }

            @Override
            public void warning(Diagnostic warning) {
                command.commandLine().getErr().println("warning: " + warning);
            }
        });
    }
}

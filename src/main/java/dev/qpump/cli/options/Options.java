package dev.qpump.cli.options;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares what one command takes, in the order of its help. Picocli's annotations would say the same, but reading them
 * takes a seventh of a small job's time, as the JVM cannot archive their proxies.
 */
public final class Options {
    /** The parts of a command's list of options. */
    public enum Section {
        OWN,
        MODEL,
        FORMAT,
        OUTPUT,
        HELP
    }

    private static final List<Section> ORDER = List.of(Section.values());

    private final CommandSpec spec;
    private final Section section;

    public Options(String description) {
        this(CommandSpec.create(), Section.OWN);
        spec.usageMessage().description(description).sortOptions(false).sortSynopsis(false);
    }

    private Options(CommandSpec spec, Section section) {
        this.spec = spec;
        this.section = section;
    }

    /** Returns the same command's options, to declare some in another section of the help. */
    public Options in(Section other) {
        return new Options(spec, other);
    }

    /** Ends the help with these lines. */
    public void footer(String... lines) {
        spec.usageMessage().footer(lines);
    }

    public CommandSpec spec() {
        return spec;
    }

    public Option<Boolean> flag(String name, String help) {
        return add(OptionSpec.builder(name).type(boolean.class).initialValue(false), help);
    }

    public <T> Option<T> optional(String name, String label, Class<T> type, String help) {
        return add(OptionSpec.builder(name).paramLabel(label).type(type), help);
    }

    public Option<String> optional(String name, String label, String help) {
        return optional(name, label, String.class, help);
    }

    public Option<String> required(String name, String label, String help) {
        return add(OptionSpec.builder(name).paramLabel(label).type(String.class).required(true), help);
    }

    /** Declares an option that takes values with commas between them. */
    public <T> Option<List<T>> list(String name, String label, Class<T> type, String help) {
        return add(listOf(type, name, label).splitRegex(","), help);
    }

    /** Declares an option that may be given many times. */
    public Option<List<String>> repeated(String name, String label, String help) {
        return add(listOf(String.class, name, label), help);
    }

    public Option<List<String>> atLeastOnce(String name, String label, String help) {
        return add(listOf(String.class, name, label).required(true), help);
    }

    /** Declares the command's one positional argument. */
    public <T> Option<T> argument(String label, Class<T> type, String help) {
        return add(PositionalParamSpec.builder().arity("1").required(true).type(type), label, help);
    }

    public Option<String> optionalArgument(String label, String help) {
        return add(PositionalParamSpec.builder().arity("0..1").type(String.class), label, help);
    }

    /** Declares an option that the other methods do not cover. */
    public <T> Option<T> add(OptionSpec.Builder builder, String help) {
        OptionSpec option =
                builder.description(help).order(ORDER.indexOf(section)).build();
        spec.addOption(option);
        return new Option<>(option);
    }

    private <T> Option<T> add(PositionalParamSpec.Builder builder, String label, String help) {
        PositionalParamSpec argument =
                builder.index("0").paramLabel(label).description(help).build();
        spec.addPositional(argument);
        return new Option<>(argument);
    }

    private static OptionSpec.Builder listOf(Class<?> type, String name, String label) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(List.class)
                .auxiliaryTypes(type)
                .initialValue(List.of());
    }
}

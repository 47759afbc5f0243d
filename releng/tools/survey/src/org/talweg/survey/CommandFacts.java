package org.talweg.survey;

import java.util.Arrays;
import java.util.Locale;
import org.talweg.cli.Talweg;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, with their options and arguments. */
final class CommandFacts {
    private CommandFacts() {}

    static Facts all() {
        Facts facts = new Facts();
        add(facts, new CommandLine(Talweg.class).getCommandSpec());
        return facts;
    }

    private static void add(Facts facts, CommandSpec command) {
        String subject = command.qualifiedName();
        facts.add(subject, "exists");
        for (OptionSpec option : command.options()) {
            for (String name : option.names()) {
                facts.add(subject, "takes " + name + (option.arity().max() > 0 ? " with a value" : ""));
            }
            if (option.isMultiValue()) {
                facts.add(subject, "takes " + option.longestName() + " repeatedly");
            }
            if (option.type().isEnum()) {
                Arrays.stream(option.type().getEnumConstants())
                        .forEach(value -> facts.add(
                                subject,
                                "takes " + option.longestName() + " "
                                        + value.toString().toLowerCase(Locale.ROOT)));
            }
            if (option.required()) {
                facts.addDuty(subject, "be given " + option.longestName());
            }
        }
        for (PositionalParamSpec argument : command.positionalParameters()) {
            String name = "argument " + (argument.index().min() + 1);
            facts.add(subject, "takes " + name);
            if (argument.isMultiValue()) {
                facts.add(subject, "takes " + name + " repeatedly");
            }
            if (argument.required()) {
                facts.addDuty(subject, "be given " + name);
            }
        }
        command.subcommands().values().stream().map(CommandLine::getCommandSpec).forEach(below -> add(facts, below));
    }
}

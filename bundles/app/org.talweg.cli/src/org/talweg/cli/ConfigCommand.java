package org.talweg.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Suggestions;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.internal.SettingsFile;
import org.talweg.external.Pythons;
import org.talweg.external.TimeoutSetting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "config", description = "Show or change what is set once for all commands and the workbench.")
final class ConfigCommand extends Subcommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "NAME",
            description = {
                "sif-dir: the folder of the problems cutest:NAME.",
                "python: the Python for SciPy's solvers and for scripts that you add.",
                "external-timeout: for how many seconds an external program may be silent (60)."
            })
    @Nullable
    String name;

    @Parameters(index = "1", arity = "0..1", paramLabel = "VALUE", description = "The new value.")
    @Nullable
    String value;

    @Option(names = "--unset", description = "Forget the value.")
    boolean unset;

    @Override
    public Integer call() {
        Map<String, Consumer<String>> setters = new LinkedHashMap<>();
        loadCatalog()
                .folderCollections()
                .forEach(collection ->
                        setters.put(collection.setting(), folder -> collection.remember(FileAccess.path(folder))));
        setters.put(Pythons.SETTING, Pythons::remember);
        setters.put(TimeoutSetting.SETTING, TimeoutSetting::remember);
        if (name != null && !setters.containsKey(name)) {
            throw new InputException(Suggestions.unknown("setting", String.valueOf(name), setters.keySet()));
        }
        if (unset && (name == null || value != null)) {
            throw new InputException("--unset goes with the name of a setting, and no value");
        }
        given(name).ifPresent(only -> setters.keySet().retainAll(Set.of(only)));
        setters.forEach((setting, setter) -> {
            given(value).ifPresent(setter);
            if (unset) {
                SettingsFile.set(setting, Optional.empty());
            }
            out().println(setting + SettingsFile.get(setting).map(" = "::concat).orElse(" is not set"));
        });
        return Talweg.DONE;
    }
}

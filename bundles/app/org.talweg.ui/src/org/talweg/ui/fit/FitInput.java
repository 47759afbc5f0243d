package org.talweg.ui.fit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.talweg.catalog.Spec;
import org.talweg.fit.model.Settings;
import org.talweg.ui.common.UiStorage;

/** A file of observations. Its settings are remembered between sessions; the file itself is never written. */
final class FitInput extends PlatformObject implements IEditorInput {
    private final Path file;

    FitInput(Path file) {
        this.file = file;
    }

    Path file() {
        return file;
    }

    Optional<Settings> storedSettings() {
        return Optional.ofNullable(preferences().get(key(), null))
                .map(Spec::parse)
                .map(spec -> Settings.ofKeys(spec.settings()));
    }

    void store(Settings settings) {
        preferences().put(key(), new Spec("fit", settings.byKey()).toString());
        UiStorage.flush(preferences(), "The settings of the fit");
    }

    private String key() {
        return UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.talweg.ui.fit");
    }

    @Override
    public String getName() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public String getToolTipText() {
        return file.toString();
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FitInput input && file.equals(input.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}

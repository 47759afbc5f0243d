package org.talweg.external;

import java.util.Optional;
import org.talweg.catalog.Declaration;
import org.talweg.catalog.EntrySource;
import org.talweg.catalog.Kind;

/** Puts the user's programs into the catalogue. */
public final class ProgramSource implements EntrySource {
    @Override
    public Optional<Declaration> declare(Kind kind, String name, String value) {
        Program program = Program.ofSetting(name, value);
        return program.kind() == kind ? Optional.of(program.declaration()) : Optional.empty();
    }
}

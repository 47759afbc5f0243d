package org.talweg.external;

import java.util.Optional;
import org.talweg.catalog.Availability;
import org.talweg.core.Parameters;

/** Whether the files of a user's program are still there. */
public final class ProgramAvailability implements Availability {
    private final Program program;

    /** Takes the program from its entry's constants. */
    public ProgramAvailability(Parameters constants) {
        program = Program.of(constants);
    }

    @Override
    public Optional<String> obstacle() {
        return program.obstacle();
    }
}

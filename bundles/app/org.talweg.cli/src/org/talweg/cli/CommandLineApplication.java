package org.talweg.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Starts the command line inside Equinox. */
@NonNullByDefault({})
public final class CommandLineApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // No option has such a type, and picocli would load all their classes.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        PrintWriter out = utf8(FileDescriptor.out);
        PrintWriter err = utf8(FileDescriptor.err);
        // Whatever a plug-in prints must not get between the lines of JSON.
        System.setOut(System.err);
        int status =
                Talweg.execute(out, err, (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        if (status < Talweg.BAD_INPUT && out.checkError() && !writesToPipe()) {
            err.println("talweg: cannot write to standard output");
            return Talweg.BAD_INPUT;
        }
        return status;
    }

    /** A reader such as {@code head} may leave early, and that is no fault. A pipe has no position. */
    private static boolean writesToPipe() {
        try (FileOutputStream out = new FileOutputStream(FileDescriptor.out)) {
            return out.getChannel().position() < 0;
        } catch (IOException e) {
            return true;
        }
    }

    @Override
    public void stop() {
        // A command that has something to save on interruption has its own shutdown hook.
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}

package org.talweg.slurm.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.talweg.core.internal.SettingsFile;
import org.talweg.slurm.Host;
import org.talweg.slurm.LocalHost;
import org.talweg.slurm.SlurmOptions;

/** Runs the job script under bash, with a stand-in for Talweg that prints what it is given. */
class JobScriptTest extends OnFakeSlurm {
    private static final String AWKWARD = "a'b\" $(touch x) `y` %j \\n \r\n#SBATCH --z\n*";

    @Test
    void wordsSettingsAndPluginsArriveAsTheyWere() throws IOException {
        SettingsFile.set("colour", Optional.of("red"));
        Path jar = Files.writeString(Files.createDirectories(plugins).resolve("mine.jar"), "first");
        slurm.variables.put("TALWEG_JAVA_OPTS", "-Da='$b'");
        submitScript("""
                printf '[%s]' "$@" "$TALWEG_JAVA_OPTS"
                cd "$TALWEG_HOME" && cat plugins/mine.jar && grep colour settings.properties""");
        SettingsFile.set("colour", Optional.of("blue"));
        Files.writeString(jar, "second");

        Host.Reply reply = run(Map.of("SLURM_CPUS_ON_NODE", "3", "SLURM_MEM_PER_CPU", "1000"));
        assertEquals(
                new Host.Reply(
                        0,
                        "[" + AWKWARD + "][" + script().getParent() + "][2]"
                                + "[-XX:ActiveProcessorCount=3 -Xmx1500m -Da='$b']firstcolour=red\n",
                        ""),
                reply);
        assertEquals(List.of(), List.of(scratch().toFile().list()));
    }

    @Test
    void theHeapFollowsTheMemoryOfTheNodeOrTheShareOfItsProcessors() throws IOException {
        submitScript("echo $TALWEG_JAVA_OPTS");
        assertEquals(
                "-XX:ActiveProcessorCount=1 -Xmx2048m\n",
                run(Map.of("SLURM_MEM_PER_NODE", "4096")).output());
        assertTrue(run(Map.of()).output().matches("-XX:ActiveProcessorCount=1 -XX:MaxRAMPercentage=\\d+\n"));
    }

    @Test
    void aFailureIsKnownAfterSlurmHasForgottenTheJob() throws IOException {
        submitScript("exit 7");
        assertEquals(7, run(Map.of()).status());
        slurm.jobs.clear();
        assertRefused("no task could start: task 2", this::collect);
    }

    @Test
    void aSignalReachesTalwegWhichMayTakeItsTime() throws IOException {
        submitScript("""
                trap 'sleep 0.2; echo saved; exit 143' TERM
                sleep 0.2; kill $PPID
                for i in $(seq 200); do sleep 0.1; done""");
        assertEquals(new Host.Reply(143, "saved\n", ""), run(Map.of()));
        assertFalse(Files.exists(script().resolveSibling("tasks/2.failed")));
    }

    private void submitScript(String standIn) throws IOException {
        Files.createDirectory(scratch());
        cluster().submit(request("bash", "-c", standIn, "talweg", AWKWARD), SlurmOptions.STANDARD);
    }

    private Host.Reply run(Map<String, String> allocation) throws IOException {
        Map<String, String> environment = new HashMap<>(allocation);
        environment.putAll(
                Map.of("PATH", System.getenv("PATH"), "TMPDIR", scratch().toString(), "SLURM_ARRAY_TASK_ID", "2"));
        Path log = script().resolveSibling("logs/1-2.log");
        Files.deleteIfExists(log);
        Host.Reply reply = new LocalHost().run(List.of("bash", script().toString()), environment);
        return new Host.Reply(reply.status(), Files.readString(log), reply.errors());
    }

    private Path script() {
        return slurm.jobs.getFirst().script;
    }

    private Path scratch() {
        return experiment.resolveSibling("scratch");
    }
}

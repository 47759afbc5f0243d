package org.talweg.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.talweg.catalog.Spec;
import org.talweg.experiment.DescriptionCodec;
import org.talweg.experiment.Distortion;
import org.talweg.experiment.RunDescription;

class DescriptionCodecTest {
    /** As the first release wrote it. */
    private static final String RELEASED =
            "{\"solver\":\"sample-newton\",\"problem\":\"sample-line\",\"n\":2,\"finite_differences\":fal"
                    + "se,\"start\":{\"scale\":10.0},\"stopping\":{\"norm\":\"max\",\"relative\":false,\"gradient_to"
                    + "lerance\":1.0E-6,\"target_value\":-100.0,\"step_tolerance\":0.0,\"region_tolerance\":1."
                    + "0E-8,\"max_iterations\":200}}";

    private final DescriptionCodec codec = new DescriptionCodec();

    @Test
    void aReleasedDescriptionKeepsItsTextAndKey() {
        RunDescription description = codec.decode(RELEASED).orElseThrow();
        assertEquals(new Spec("sample-line", Map.of()), description.problem());
        assertEquals(10, description.start().scale());
        assertEquals(-100, description.rules().targetValue());
        assertEquals(RELEASED, DescriptionCodec.encode(description));
        assertEquals(
                "936e66ab316d421b5cc217c1e9826bcd",
                description.toRequest("any", "label", description.problem()).key());
    }

    @Test
    void everyOptionalMemberKeepsItsNameAndPlace() {
        String json = """
                {"solver":"a t=\\"x, [y]\\"","line_search":"b c2=0.1","problem":"p file=sha256:00","n":2,\
                "finite_differences":true,"objective_scale":1000.0,"noise":1.0E-9,"noise_seed":7,\
                "start":{"pattern":[0.5,-1.0],"scale":1.0,"perturbation":2,"seed":7},\
                "stopping":{"norm":"euclidean","relative":true,"gradient_tolerance":0.0,"target_value":-1.0,\
                "target_gap":1.0E-20,"step_tolerance":1.0E-15,"region_tolerance":1.0E-7,"time_limit":600.0,\
                "max_iterations":2000,"max_evaluations":10000}}""";
        RunDescription description = codec.decode(json).orElseThrow();
        assertEquals(Map.of("t", "x, [y]"), description.solver().settings());
        assertEquals(new Distortion(1000, 1e-9, 7), description.distortion());
        assertTrue(description.readsFiles());
        assertEquals(json, DescriptionCodec.encode(description));
    }

    @Test
    void descriptionsShareTheirEqualParts() {
        RunDescription first = codec.decode(RELEASED).orElseThrow();
        RunDescription second =
                codec.decode(RELEASED.replace("\"n\":2", "\"n\":3")).orElseThrow();
        assertEquals(3, second.n());
        assertSame(first.solver(), second.solver());
        assertSame(first.problem(), second.problem());
        assertSame(first.rules(), second.rules());
    }

    @Test
    void damagedTextIsNoDescription() {
        for (String text : List.of(
                "",
                "null",
                "[]",
                "{}",
                RELEASED.substring(1),
                RELEASED.replace("\"max\"", "\"least\""),
                RELEASED.replace("sample-line", "a b"),
                RELEASED.replace("200", "-1"))) {
            assertEquals(Optional.empty(), codec.decode(text), text);
        }
    }
}

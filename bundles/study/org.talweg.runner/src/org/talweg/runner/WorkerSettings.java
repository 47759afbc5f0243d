package org.talweg.runner;

import java.util.Map;

/**
 * What a worker is told as it starts.
 *
 * @param bundles the {@link Fingerprints} that its bundles must have
 * @param warmUp whether it repeats its first short runs
 * @param negligibleBytes the need of memory below which a run needs no admission
 */
record WorkerSettings(Map<String, String> bundles, boolean warmUp, double negligibleBytes) {
    /**
     * The settings and how to connect to the runner, as one line of JSON on the worker's standard input.
     *
     * @param settings the settings
     * @param socket the path at which the runner listens
     * @param password what each connection says first, so that no other process can pass for the worker
     * @param slots how many connections to make
     */
    record StartMessage(WorkerSettings settings, String socket, String password, int slots) {}
}

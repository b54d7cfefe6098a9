package dev.busbench.record.internal;

import java.util.Map;

/** What a run's record says beside its tests; see {@link RunRecord}. */
public record RunDetails(
        Map<String, String> facts, Map<String, String> instruments, Map<String, String> hashes, boolean isSilent) {}

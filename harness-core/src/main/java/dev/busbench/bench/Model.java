package dev.busbench.bench;

/** A model of one side of a bus. It reacts to pins and timers, and is never told which bench it is on. */
public interface Model {}

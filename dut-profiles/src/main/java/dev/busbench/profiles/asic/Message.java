package dev.busbench.profiles.asic;

/** What one of the five frames says. */
sealed interface Message permits Request, AsicAnswer {
    int address();
}

package dev.busbench.profiles.standard.internal.ws281x;

/** The limits in each LED driver's datasheet. */
enum LedChip {
    WS2812B("250ns..550ns", "650ns..950ns", "700ns..1000ns", "300ns..600ns", "50us"),
    /** The WS2812B-2020, and other later ones. */
    WS2812B_2020("220ns..380ns", "580ns..1000ns", "580ns..1000ns", "220ns..420ns", "280us"),
    WS2813("220ns..380ns", "580ns..1000ns", "580ns..1000ns", "580ns..1000ns", "280us"),
    WS2812("200ns..500ns", "550ns..850ns", "650ns..950ns", "450ns..750ns", "50us"),
    SK6812("150ns..450ns", "450ns..750ns", "750ns..1050ns", "450ns..750ns", "80us"),
    /** At 400 kHz. */
    WS2811("350ns..650ns", "1050ns..1350ns", "1850ns..2150ns", "1150ns..1450ns", "50us");

    final String zeroHigh;
    final String oneHigh;
    final String zeroLow;
    final String oneLow;
    final String reset;

    LedChip(String zeroHigh, String oneHigh, String zeroLow, String oneLow, String reset) {
        this.zeroHigh = zeroHigh;
        this.oneHigh = oneHigh;
        this.zeroLow = zeroLow;
        this.oneLow = oneLow;
        this.reset = reset;
    }
}

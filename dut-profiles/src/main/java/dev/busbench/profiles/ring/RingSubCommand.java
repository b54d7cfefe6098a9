package dev.busbench.profiles.ring;

/** The defined sub-commands. X and Y are the slave's two pointers into its RAM. */
public enum RingSubCommand {
    GET_TYPE(0x61, "MISO=SLTY"),
    GET_OFFSET(0x62, "MISO=SLOF"),
    SET_OFFSET(0x63, "SLOF=DATR"),
    SET_TYPE(0x64, "SLTY=DATR"),
    SET_XL(0x66, "XL=DATR"),
    SET_XH(0x67, "XH=DATR"),
    STORE_AND_STEP(0x68, "(X+)=DATR"),
    STORE(0x69, "(X)=DATR"),
    FETCH(0x6A, "MISO=(X)"),
    TABLE_NEXT(0x6B, "MISO=(Y+)"),
    TABLE_FIRST(0x6C, "Y=SLTB, MISO=(Y+)");

    private final int code;
    final String effect;

    RingSubCommand(int code, String effect) {
        this.code = code;
        this.effect = effect;
    }

    /** The byte that is sent. */
    public int code() {
        return code;
    }
}

package org.groundline.processing.internal.offset;

/** What speaks against an offset and also fails a check of its own. */
public enum NamedFault {
    CLIPPED("clipped", "the record is clipped"),
    GAP("gap", "samples are missing"),
    DEAD("dead", "the channel is dead"),
    DROPOUT("dropout", "the record has a dropout"),
    NO_EARTHQUAKE("no-earthquake", "the record holds no earthquake"),
    IMPOSSIBLE_SIZE(
            "impossible-size", "the motion is impossibly large, so the unit, the gain or the time step is wrong"),
    CONTINUOUS("continuous", "no baseline holds over hours of continuous data"),
    SECOND_EARTHQUAKE("second-earthquake", "the record holds a second earthquake"),
    SPIKE("spike", "the record has a spike"),
    CALIBRATION("calibration", "the gain is in doubt"),
    CUT_OFF("cut-off", "there is too little post-event data (the record ends during shaking)"),
    NO_PRE_EVENT("no-pre-event", "there is too little pre-event data"),
    MISSES_KNOWN_OFFSET("auto-offset", "constrained: the offset given"),
    FUSION_CUT_OFF("cut-off", "the record ends during shaking"),
    SERIES_JUMP("gnss-jump", "the series has a jump that the accelerogram does not show");

    private final String check;
    private final String clause;

    NamedFault(String check, String clause) {
        this.check = check;
        this.clause = clause;
    }

    /** The name of its check. */
    String check() {
        return check;
    }

    /** The words with which its clause in a grade's reason begins. */
    public String clause() {
        return clause;
    }
}

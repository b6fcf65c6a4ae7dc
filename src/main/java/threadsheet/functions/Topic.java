package threadsheet.functions;

import java.util.List;

/** The groups in which the functions are declared and listed. A new function goes into one of these classes. */
public enum Topic {
    UNIFIED_LIMITS("Unified limits"),
    UNIFIED_BASIC("Unified basic dimensions"),
    ANY_THREAD("Any thread by callout"),
    DRILLS("Drills"),
    INSPECTION("Wires, gages and inspection"),
    DESIGN("Coating, fit and strength"),
    FASTENERS("Choosing and identifying a screw");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public List<SheetFunction> functions() {
        return switch (this) {
            case UNIFIED_LIMITS -> UnifiedLimitFunctions.all();
            case UNIFIED_BASIC -> UnifiedBasicFunctions.all();
            case ANY_THREAD -> ThreadFunctions.all();
            case DRILLS -> DrillFunctions.all();
            case INSPECTION -> InspectionFunctions.all();
            case DESIGN -> DesignFunctions.all();
            case FASTENERS -> FastenerFunctions.all();
        };
    }
}

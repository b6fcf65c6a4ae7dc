package threadsheet.functions;

/** One argument of a worksheet function, as the function wizards show it. */
public record Parameter(String name, String help, boolean required) {
    public static Parameter required(String name, String help) {
        return new Parameter(name, help, true);
    }

    public static Parameter optional(String name, String help) {
        return new Parameter(name, help, false);
    }
}

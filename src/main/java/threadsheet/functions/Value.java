package threadsheet.functions;

/** An argument or a result of a worksheet function: one cell, or a grid of them. */
public sealed interface Value permits Cell, Grid {}

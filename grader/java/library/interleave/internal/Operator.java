package interleave.internal;

/** The native method is this operator of program/operations.ts. */
public @interface Operator {
    String value();
}

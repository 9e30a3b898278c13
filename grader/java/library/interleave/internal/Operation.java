package interleave.internal;

/** The native method is this instruction of program/operations.ts. A receiver is its first argument. */
public @interface Operation {
    String value();
}

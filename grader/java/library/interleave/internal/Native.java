package interleave.internal;

/** The native method is this function of program/natives.ts. A String goes in and comes out interned. */
public @interface Native {
    String value();
}

package interleave.internal;

/** Accesses to the field are atomic, and are no steps. Use it after Intrinsics.step, or between enter and leave. */
public @interface Guarded {}

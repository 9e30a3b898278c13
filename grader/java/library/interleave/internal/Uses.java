package interleave.internal;

/** For a suite's allow list: the primitives that a call of the method, or making the class, counts as. */
public @interface Uses {
    String[] value();
}

package interleave.internal;

/** The class or member exists only where a program runs. Under a scenario it is unsupported, and takes no room. */
public @interface ForPrograms {}

package interleave.internal;

/** The class is withheld wherever a suite has an allow list. */
public @interface ReadyMade {}

package java.lang;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Objects;

public class Throwable implements java.io.Serializable {
    private static final int MAX_PRINTED_CAUSES = 10;

    /** The runtime makes exceptions too. It relies on this being the first field, and leaves the others at their defaults. */
    private final String message;
    private Throwable cause;
    private boolean isCauseSet, ignoresSuppressed;
    /** Null for none. */
    private Throwable[] suppressed;

    public Throwable() { message = null; }
    public Throwable(String message) { this.message = message; }
    public Throwable(String message, Throwable cause) { this(message, cause, true, true); }
    public Throwable(Throwable cause) { this(cause == null ? null : cause.toString(), cause); }

    protected Throwable(String message, Throwable cause, boolean suppresses, boolean hasStackTrace) {
        this.message = message;
        this.cause = cause;
        isCauseSet = true;
        ignoresSuppressed = !suppresses;
    }

    public String getMessage() { return message; }
    public String getLocalizedMessage() { return getMessage(); }
    public Throwable getCause() { return cause; }

    public Throwable initCause(Throwable given) {
        if (isCauseSet) throw new IllegalStateException("Can't overwrite cause with " + Objects.toString(given, "a null"), this);
        if (given == this) throw new IllegalArgumentException("Self-causation not permitted", this);
        cause = given;
        isCauseSet = true;
        return this;
    }

    public final Throwable[] getSuppressed() { return suppressed == null ? new Throwable[0] : suppressed.clone(); }

    public final void addSuppressed(Throwable other) {
        if (other == this) throw new IllegalArgumentException("Self-suppression not permitted", other);
        Objects.requireNonNull(other, "Cannot suppress a null exception.");
        if (ignoresSuppressed) return;
        Throwable[] all = suppressed == null ? new Throwable[1] : Arrays.copyOf(suppressed, suppressed.length + 1);
        all[all.length - 1] = other;
        suppressed = all;
    }

    /** No stack is recorded, which the Javadoc allows. */
    public StackTraceElement[] getStackTrace() { return new StackTraceElement[0]; }
    public Throwable fillInStackTrace() { return this; }
    public void printStackTrace() { printStackTrace(System.err); }

    public void printStackTrace(PrintStream out) {
        out.println(this);
        Throwable next = getCause();
        for (int count = 0; next != null && count < MAX_PRINTED_CAUSES; count++, next = next.getCause())
            out.println("Caused by: " + next);
    }

    @Override
    public String toString() {
        String told = getLocalizedMessage();
        return told == null ? getClass().getName() : getClass().getName() + ": " + told;
    }
}

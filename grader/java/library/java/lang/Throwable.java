package java.lang;

public class Throwable {
    /** The runtime makes exceptions too, and relies on this being the first field. */
    private final String message;
    private Throwable cause;

    public Throwable() { this(null, null); }
    public Throwable(String message) { this(message, null); }
    public Throwable(Throwable cause) { this(cause == null ? null : cause.toString(), cause); }

    public Throwable(String message, Throwable cause) {
        this.message = message;
        this.cause = cause;
    }

    public String getMessage() { return message; }
    public Throwable getCause() { return cause; }
    public void printStackTrace() { System.err.println(this); }

    @Override
    public String toString() {
        String told = getMessage();
        return told == null ? getClass().getName() : getClass().getName() + ": " + told;
    }
}

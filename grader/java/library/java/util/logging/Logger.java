package java.util.logging;

import java.util.function.Supplier;

/** It prints what is INFO or above. It has no settings, as those would be shared state that only printing needs. */
public class Logger {
    private final String name;

    private Logger(String name) { this.name = name; }

    public static Logger getLogger(String name) { return new Logger(java.util.Objects.requireNonNull(name)); }
    public static Logger getGlobal() { return new Logger("global"); }
    public static Logger getAnonymousLogger() { return new Logger(null); }

    public String getName() { return name; }
    public void setLevel(Level level) {}
    public boolean isLoggable(Level level) { return level.intValue() >= Level.INFO.intValue(); }

    public void severe(String message) { log(Level.SEVERE, message); }
    public void warning(String message) { log(Level.WARNING, message); }
    public void info(String message) { log(Level.INFO, message); }
    public void config(String message) {}
    public void fine(String message) {}
    public void finer(String message) {}
    public void finest(String message) {}
    public void severe(Supplier<String> message) { log(Level.SEVERE, message); }
    public void warning(Supplier<String> message) { log(Level.WARNING, message); }
    public void info(Supplier<String> message) { log(Level.INFO, message); }
    public void fine(Supplier<String> message) {}

    public void log(Level level, String message) { if (isLoggable(level)) System.err.println(level.getName() + ": " + message); }
    public void log(Level level, Supplier<String> message) { if (isLoggable(level)) log(level, message.get()); }
    public void log(Level level, String message, Object value) { log(level, message, new Object[] {value}); }

    public void log(Level level, String message, Throwable thrown) {
        log(level, message);
        if (thrown != null && isLoggable(level)) thrown.printStackTrace();
    }

    public void log(Level level, String message, Object[] values) {
        if (!isLoggable(level)) return;
        for (int index = 0; message != null && values != null && index < values.length; index++)
            message = message.replace("{" + index + "}", String.valueOf(values[index]));
        log(level, message);
    }
}

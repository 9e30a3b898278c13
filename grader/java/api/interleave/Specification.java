package interleave;

import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * What a specification can use besides the JDK. Its methods run atomically, but for their waits. A solution cannot use
 * this class. The grader has its own version, and this one lets an IDE check a specification.
 */
public final class Specification {
    private Specification() {}

    /** Blocks the call until the condition holds. The message says what it means if a call returns without it. */
    public static void waitUntil(BooleanSupplier condition, String message) {
        waitUntil(condition, () -> message);
    }

    /** The same, for a message that depends on the state. */
    public static void waitUntil(BooleanSupplier condition, Supplier<String> message) {
        if (!condition.getAsBoolean()) throw new IllegalStateException("Only the grader can wait here: " + message.get());
    }

    /** Allows each outcome from 0 to bound - 1. A call may choose once between two waits. */
    public static int randomInt(int bound) {
        return ThreadLocalRandom.current().nextInt(bound);
    }
}

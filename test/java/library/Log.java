/** Added to each program here. It writes down values and exceptions, one to a line. */
class Log {
    interface Action {
        Object run() throws Throwable;
    }

    interface Task {
        void run() throws Throwable;
    }

    interface Step {
        Object run(int operation, java.util.Random random) throws Throwable;
    }

    /** Later JDKs word some messages differently. */
    static final boolean HAS_MESSAGES = true;

    static String all(Object... values) {
        var text = new StringBuilder();
        for (int index = 0; index < values.length; index++) text.append(index).append(": ").append(values[index]).append('\n');
        return text.toString();
    }

    static String of(Action action) {
        try {
            return String.valueOf(action.run());
        } catch (Throwable thrown) {
            boolean isTold = HAS_MESSAGES && !(thrown instanceof NullPointerException || thrown instanceof ClassCastException);
            return thrown.getClass().getName() + (isTold ? ": " + thrown.getMessage() : "");
        }
    }

    static String run(Task task) {
        return of(() -> {
            task.run();
            return "done";
        });
    }

    /** Applies operations that are drawn from so many kinds, and shows the subject after some of them. */
    static String sequence(long seed, int kinds, Object subject, Step step) {
        var random = new java.util.Random(seed);
        var text = new StringBuilder();
        for (int index = 0; index < 120; index++) {
            int operation = random.nextInt(kinds);
            text.append(operation + ": " + of(() -> step.run(operation, random)) + (index % 4 == 3 ? " in " + subject : "") + "\n");
        }
        return text.toString();
    }
}

public class Tasks {
    public void async(Runnable body) {
        // Start a thread, and tell the enclosing finish() about it.
    }

    public void finish(Runnable body) {
        // Run the body, and wait for the tasks that belong to this call.
    }
}

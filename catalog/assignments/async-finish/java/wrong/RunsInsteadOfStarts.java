// fails: Tasks run side by side
// fails: The span is logarithmic
// why: run() does the work in the calling thread. Only start() makes a new one.
class Tasks {
    private final ThreadLocal<Scope> current = new ThreadLocal<>();

    public void async(Runnable body) {
        Scope scope = current.get();
        if (scope == null) throw new IllegalStateException("async() was called outside any finish()");
        scope.enter();
        new Thread(() -> {
            current.set(scope);
            scope.runAndLeave(body);
        }).run();
    }

    public void finish(Runnable body) {
        Scope outer = current.get(), scope = new Scope();
        current.set(scope);
        scope.runAndLeave(body);
        current.set(outer);
        scope.awaitAll();
    }

    private static class Scope {
        /** The body counts as one. */
        private int pending = 1;
        private RuntimeException failure;

        synchronized void enter() {
            pending++;
        }

        void runAndLeave(Runnable body) {
            RuntimeException thrown = null;
            try {
                body.run();
            } catch (RuntimeException exception) {
                thrown = exception;
            } finally {
                leave(thrown);
            }
        }

        private synchronized void leave(RuntimeException thrown) {
            if (failure == null) failure = thrown;
            if (--pending == 0) notify();
        }

        synchronized void awaitAll() {
            try {
                while (pending > 0) wait();
            } catch (InterruptedException interruption) {
                throw new IllegalStateException(interruption);
            }
            if (failure != null) throw failure;
        }
    }
}

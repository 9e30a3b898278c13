// There is no lock: each task is a finish() of its own, and joins those that it started. The last exception is thrown.
import java.util.ArrayList;
import java.util.List;

class Tasks {
    private final ThreadLocal<List<Child>> children = new ThreadLocal<>();

    public void async(Runnable body) {
        List<Child> siblings = children.get();
        if (siblings == null) throw new IllegalStateException("async() was called outside any finish()");
        Child child = new Child(body);
        siblings.add(child);
        child.start();
    }

    public void finish(Runnable body) {
        RuntimeException failure = runAndJoin(body);
        if (failure != null) throw failure;
    }

    /** Gives what was thrown, or null. */
    private RuntimeException runAndJoin(Runnable body) {
        List<Child> outer = children.get(), own = new ArrayList<>();
        RuntimeException failure = null;
        children.set(own);
        try {
            body.run();
        } catch (RuntimeException exception) {
            failure = exception;
        }
        children.set(outer);
        for (Child child : own) {
            try {
                child.join();
            } catch (InterruptedException interruption) {
                throw new IllegalStateException(interruption);
            }
            if (child.failure != null) failure = child.failure;
        }
        return failure;
    }

    private class Child extends Thread {
        private final Runnable body;
        RuntimeException failure;

        Child(Runnable body) {
            this.body = body;
        }

        @Override
        public void run() {
            failure = runAndJoin(body);
        }
    }
}

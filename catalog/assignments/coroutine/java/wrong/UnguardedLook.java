// fails: No data races
// why: isDone() reads the flag without the lock.
import java.util.concurrent.Semaphore;

class Coroutine {
    private final Semaphore bodyMayRun = new Semaphore(0);
    private final Semaphore callerMayRun = new Semaphore(0);
    private final Body body;
    private int value;
    private RuntimeException failure;
    private boolean hasBegun;
    private boolean isOver;

    public Coroutine(Body body) {
        this.body = body;
    }

    public synchronized int resume(int value) {
        if (isOver) throw new IllegalStateException("The coroutine is done");
        this.value = value;
        if (hasBegun) bodyMayRun.release();
        else new Thread(this::runBody).start();
        callerMayRun.acquireUninterruptibly();
        hasBegun = true;
        if (failure != null) throw failure;
        return this.value;
    }

    public synchronized void close() {
        boolean isSuspended = hasBegun && !isOver;
        isOver = true;
        if (isSuspended) {
            bodyMayRun.release();
            callerMayRun.acquireUninterruptibly();
        }
    }

    public boolean isDone() {
        return isOver;
    }

    private void runBody() {
        try {
            value = body.run(value, this::suspend);
        } catch (RuntimeException error) {
            failure = error;
        }
        isOver = true;
        callerMayRun.release();
    }

    private int suspend(int result) {
        value = result;
        callerMayRun.release();
        bodyMayRun.acquireUninterruptibly();
        if (isOver) throw new IllegalStateException("The coroutine was closed");
        return value;
    }
}

import java.util.concurrent.locks.LockSupport;

public class FutexMutex {
    public FutexMutex(int threads) {}

    public void lock() {
        // Take the lock, and park for as long as another thread has it.
    }

    public void unlock() {
        // Free the lock, and see that no thread is left parked for good.
    }
}

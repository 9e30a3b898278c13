import java.util.concurrent.Semaphore;

public class HoareMonitor {
    private final Semaphore entry = new Semaphore(1);

    public HoareMonitor(int conditions) {}

    public void enter() throws InterruptedException {
        // Sleep until the monitor is free, and take it.
    }

    public void leave() {
        // Give it to a thread that waits urgently, or else set it free.
    }

    public void await(int condition) throws InterruptedException {
        // Give it up, and sleep until a signal hands it back.
    }

    public void signal(int condition) throws InterruptedException {
        // If a thread waits on this condition, hand it the monitor and wait urgently.
    }
}

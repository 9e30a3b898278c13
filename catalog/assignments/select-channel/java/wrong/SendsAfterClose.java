// fails: Closing wakes everyone and loses nothing
// why: a sender that close() wakes adds its value all the same.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Semaphore;

class BufferedChannel {
    private final Queue<Integer> items = new ArrayDeque<>();
    private final List<Semaphore> bells = new ArrayList<>();
    private final int capacity;
    private boolean isClosed;

    public BufferedChannel(int capacity) {
        this.capacity = capacity;
    }

    public synchronized boolean send(int value) throws InterruptedException {
        if (isClosed) return false;
        while (!canSend()) wait();
        items.add(value);
        announce();
        return !isClosed;
    }

    public synchronized Integer receive() throws InterruptedException {
        while (!canReceive()) wait();
        return remove();
    }

    public synchronized void close() {
        isClosed = true;
        announce();
    }

    public static Selected select(List<Case> cases) throws InterruptedException {
        while (true) {
            Semaphore bell = new Semaphore(0);
            Selected selected = null;
            for (int index = cases.size() - 1; index >= 0 && selected == null; index--)
                selected = cases.get(index).channel().attempt(index, cases.get(index).send(), bell);
            if (selected == null) bell.acquire();
            for (Case each : cases) each.channel().forget(bell);
            if (selected != null) return selected;
        }
    }

    private synchronized Selected attempt(int index, Integer send, Semaphore bell) {
        if (send == null && canReceive()) return new Selected(index, remove());
        if (send != null && canSend()) return new Selected(index, add(send));
        bells.add(bell);
        return null;
    }

    private synchronized void forget(Semaphore bell) {
        bells.remove(bell);
    }

    private boolean canSend() {
        return isClosed || items.size() < capacity;
    }

    private boolean canReceive() {
        return isClosed || !items.isEmpty();
    }

    private Integer add(int value) {
        if (isClosed) return null;
        items.add(value);
        announce();
        return value;
    }

    private Integer remove() {
        announce();
        return items.poll();
    }

    private void announce() {
        notifyAll();
        for (Semaphore bell : bells) bell.release();
    }
}

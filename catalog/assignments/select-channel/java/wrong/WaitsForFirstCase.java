// fails: One thread selects
// why: select looks only at its first case.
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

class BufferedChannel {
    private static final Object MONITOR = new Object();

    private final Queue<Integer> items = new ArrayDeque<>();
    private final int capacity;
    private boolean isClosed;

    public BufferedChannel(int capacity) {
        this.capacity = capacity;
    }

    public boolean send(int value) throws InterruptedException {
        return select(List.of(new Case(this, value))).value() != null;
    }

    public Integer receive() throws InterruptedException {
        return select(List.of(new Case(this, null))).value();
    }

    public void close() {
        synchronized (MONITOR) {
            isClosed = true;
            MONITOR.notifyAll();
        }
    }

    public static Selected select(List<Case> cases) throws InterruptedException {
        synchronized (MONITOR) {
            while (true) {
                for (int index = 0; index < 1; index++) {
                    Case each = cases.get(index);
                    if (!each.channel().isReady(each.send())) continue;
                    MONITOR.notifyAll();
                    return new Selected(index, each.channel().carryOut(each.send()));
                }
                MONITOR.wait();
            }
        }
    }

    private boolean isReady(Integer send) {
        return isClosed || (send == null ? !items.isEmpty() : items.size() < capacity);
    }

    private Integer carryOut(Integer send) {
        if (send == null) return items.poll();
        if (isClosed) return null;
        items.add(send);
        return send;
    }
}

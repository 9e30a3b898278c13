// fails: No deadlock or lost wake-up
// why: notify() may wake a car that is not the first in line.
import java.util.ArrayDeque;
import java.util.Queue;

public class NotifiesOne {
    private final int capacity;
    private final Queue<Object> line = new ArrayDeque<>();
    private final int[] crossing = new int[2];

    public NotifiesOne(int capacity) {
        this.capacity = capacity;
    }

    public synchronized void enter(int direction) throws InterruptedException {
        Object car = new Object();
        line.add(car);
        while (line.peek() != car || !hasRoom(direction)) wait();
        line.remove();
        crossing[direction]++;
        notify();
    }

    public synchronized void leave(int direction) {
        crossing[direction]--;
        notify();
    }

    private boolean hasRoom(int direction) {
        return crossing[1 - direction] == 0 && crossing[direction] < capacity;
    }
}

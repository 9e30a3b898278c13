import java.util.ArrayDeque;
import java.util.Queue;

/** The cars of both ends form one line, and only its first may drive on. */
public class OneLine {
    private final int capacity;
    private final Queue<Object> line = new ArrayDeque<>();
    private final int[] crossing = new int[2];

    public OneLine(int capacity) {
        this.capacity = capacity;
    }

    public synchronized void enter(int direction) throws InterruptedException {
        Object car = new Object();
        line.add(car);
        while (line.peek() != car || !hasRoom(direction)) wait();
        line.remove();
        crossing[direction]++;
        notifyAll();
    }

    public synchronized void leave(int direction) {
        crossing[direction]--;
        notifyAll();
    }

    private boolean hasRoom(int direction) {
        return crossing[1 - direction] == 0 && crossing[direction] < capacity;
    }
}

// Threads ask some cells for their settings, and read a plain field of those. Only the cell orders that after `make`.
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

public class SharesSettings {
    private static final class Settings {
        int cell = -1;
    }

    private record Cell(int index, Lazy<Settings> lazy, AtomicInteger runs) {
        /** `make` takes `delay` steps. */
        void use(boolean waits, int delay) {
            Supplier<Settings> make = () -> {
                int earlierRuns = runs.getAndIncrement();
                assert earlierRuns == 0 : "make ran twice for one cell";
                for (int step = 0; step < delay; step++) runs.getOpaque();
                Settings settings = new Settings();
                settings.cell = index;
                return settings;
            };
            Settings settings = waits ? lazy.await() : lazy.get(make);
            assert settings != null : "a call returned before the value had been made";
            assert settings.cell == index : "a call returned the value of another cell";
            assert lazy.get(make) == settings : "a later get() returned another value";
        }
    }

    /** The makers begin with `get` and the waiters with `await`. */
    public static void main(String[] args) throws InterruptedException {
        int makers = Integer.parseInt(args[0]), waiters = Integer.parseInt(args[1]), delay = Integer.parseInt(args[3]);
        Cell[] cells = new Cell[Integer.parseInt(args[2])];
        for (int index = 0; index < cells.length; index++)
            cells[index] = new Cell(index, new Lazy<>(), new AtomicInteger());
        Thread[] others = new Thread[waiters + makers - 1];
        for (int index = 0; index < others.length; index++) {
            boolean waits = index < waiters;
            others[index] = new Thread(() -> {
                for (Cell cell : cells) cell.use(waits, delay);
            });
            others[index].start();
        }
        for (Cell cell : cells) cell.use(false, delay);
        for (Thread other : others) other.join();
    }
}

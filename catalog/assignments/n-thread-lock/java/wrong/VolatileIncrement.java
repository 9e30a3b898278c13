// fails: Mutual exclusion, two threads
// why: ++ on a volatile field is a read and then a write, so two threads can draw the same ticket.
public class VolatileIncrement {
    private volatile int nextTicket;
    private volatile int serving;

    public void lock() {
        int ticket = nextTicket++;
        while (serving != ticket) Thread.onSpinWait();
    }

    public void unlock() {
        serving++;
    }
}

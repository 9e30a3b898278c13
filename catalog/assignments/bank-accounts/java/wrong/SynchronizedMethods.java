// fails: Separate accounts do not wait for each other
// why: every call takes the same monitor.
public class SynchronizedMethods {
    private final int[] balances;

    public SynchronizedMethods(int[] balances) {
        this.balances = balances.clone();
    }

    public synchronized boolean transfer(int from, int to, int amount) {
        if (balances[from] < amount) return false;
        balances[from] -= amount;
        balances[to] += amount;
        return true;
    }

    public synchronized int balance(int account) {
        return balances[account];
    }

    public synchronized int[] audit() {
        return balances.clone();
    }
}

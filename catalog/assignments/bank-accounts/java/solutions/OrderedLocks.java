import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class OrderedLocks {
    private final int[] balances;
    private final Lock[] locks;

    public OrderedLocks(int[] balances) {
        this.balances = balances.clone();
        locks = new Lock[balances.length];
        for (int account = 0; account < locks.length; account++) locks[account] = new ReentrantLock();
    }

    public boolean transfer(int from, int to, int amount) {
        if (from == to) return balance(from) >= amount;
        locks[Math.min(from, to)].lock();
        locks[Math.max(from, to)].lock();
        try {
            if (balances[from] < amount) return false;
            balances[from] -= amount;
            balances[to] += amount;
            return true;
        } finally {
            locks[from].unlock();
            locks[to].unlock();
        }
    }

    public int balance(int account) {
        locks[account].lock();
        try {
            return balances[account];
        } finally {
            locks[account].unlock();
        }
    }

    public int[] audit() {
        for (Lock lock : locks) lock.lock();
        try {
            return balances.clone();
        } finally {
            for (Lock lock : locks) lock.unlock();
        }
    }
}

import java.util.concurrent.*;
import java.util.concurrent.locks.*;

public class Waits {
    interface Wait { void run() throws Exception; }

    static final TimeUnit MS = TimeUnit.MILLISECONDS;

    static String interrupted(Wait wait) {
        Thread.currentThread().interrupt();
        try {
            wait.run();
            return "returned " + Thread.interrupted() + ";";
        } catch (Exception e) {
            return e.getClass().getName() + " " + Thread.interrupted() + ";";
        }
    }

    static String testInterrupts() {
        var lock = new ReentrantLock();
        var monitor = new Object();
        lock.lock();
        return interrupted(() -> Thread.sleep(1)) + interrupted(lock::lockInterruptibly) + interrupted(lock::lock)
            + interrupted(lock.newCondition()::await) + interrupted(new Semaphore(1)::acquire) + interrupted(LockSupport::park)
            + interrupted(new CountDownLatch(0)::await) + interrupted(new CyclicBarrier(2)::await)
            + interrupted(new LinkedBlockingQueue<String>()::take)
            + interrupted(() -> { synchronized (monitor) { monitor.wait(); } }) + lock.getHoldCount();
    }

    static String testTimeOuts() throws Exception {
        var lock = new ReentrantLock(true);
        var monitor = new Object();
        lock.lock();
        lock.lock();
        synchronized (monitor) {
            synchronized (monitor) { monitor.wait(1); }
            monitor.notify();
        }
        LockSupport.parkNanos(1);
        return lock.newCondition().await(1, MS) + " " + (lock.newCondition().awaitNanos(1) <= 0) + " " + lock.getHoldCount() + " "
            + new Semaphore(1).tryAcquire(2, 1, MS) + " " + new CountDownLatch(1).await(1, MS) + " " + Thread.holdsLock(monitor);
    }

    static int testWaitWithoutTheMonitor() throws Exception { new Object().wait(); return 0; }
    static int testNegativeSleep() throws Exception { Thread.sleep(-1); return 0; }
    static int testUnlockWithoutTheLock() { new ReentrantLock().unlock(); return 0; }
    static int testSignalWithoutTheLock() { new ReentrantLock().newCondition().signal(); return 0; }
    static int testNegativePermits() { new Semaphore(1).release(-1); return 0; }
    static int testTooManyPermits() { new Semaphore(Integer.MAX_VALUE).release(); return 0; }

    static String testPermits() throws Exception {
        var permits = new Semaphore(-1, true);
        permits.release(5);
        permits.acquire(2);
        LockSupport.unpark(Thread.currentThread());
        LockSupport.park();
        return permits.tryAcquire(3) + " " + permits.availablePermits() + " " + permits.drainPermits() + " " + permits.tryAcquire();
    }

    static String testDowngrade() {
        var lock = new ReentrantReadWriteLock(true);
        lock.writeLock().lock();
        lock.readLock().lock();
        lock.writeLock().unlock();
        lock.readLock().lock();
        return lock.writeLock().tryLock() + " " + lock.getReadLockCount() + " " + lock.isWriteLocked();
    }

    static String testBarrier() throws Exception {
        int[] runs = {0};
        CyclicBarrier alone = new CyclicBarrier(1, () -> runs[0]++), pair = new CyclicBarrier(2);
        try {
            pair.await(1, MS);
        } catch (TimeoutException e) {
            runs[0] += 10;
        }
        return alone.await() + " " + alone.await() + " " + runs[0] + " " + pair.isBroken() + " " + alone.isBroken();
    }

    static String testCollections() throws Exception {
        BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(2);
        var map = new ConcurrentHashMap<String, Integer>();
        queue.put(1000);
        queue.add(2);
        map.merge("a", 1, Integer::sum);
        map.merge("a", 2, Integer::sum);
        map.computeIfAbsent("b", String::length);
        for (String key : map.keySet()) map.remove(key, 1);
        return queue.offer(3, 1, MS) + " " + queue + " " + queue.remove(2) + " " + queue.take() + " " + queue.poll(1, MS) + " " + map;
    }

    static boolean testNullInAQueue() { return new ConcurrentLinkedQueue<String>().offer(null); }

    static String testThreadLocal() {
        int[] made = {0};
        var local = ThreadLocal.withInitial(() -> ++made[0]);
        String told = local.get() + " " + local.get();
        local.set(null);
        told += " " + local.get();
        local.remove();
        return told + " " + local.get();
    }

    static String testUnits() {
        return TimeUnit.DAYS.toNanos(1L << 40) + " " + MS.toSeconds(-1999) + " " + MS.convert(2, TimeUnit.MINUTES);
    }

    static boolean testIdentityHashes() {
        Object first = new Object(), second = new int[0];
        return first.hashCode() == System.identityHashCode(first) && first.hashCode() != second.hashCode();
    }
}

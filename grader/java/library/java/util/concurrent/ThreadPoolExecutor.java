package java.util.concurrent;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;

import interleave.internal.*;
import java.util.*;

/** Entering the queue of tasks guards the pool too, so that handing in a task and taking one are a step each. */
@ForPrograms @ReadyMade
public class ThreadPoolExecutor extends AbstractExecutorService {
    private static final int RUNNING = 0, SHUT_DOWN = 1, STOPPED = 2, TIDYING = 3, TERMINATED = 4;
    /** The keep-alive time that marks an elastic pool, and the most workers that one has. */
    private static final long ELASTIC = Long.MAX_VALUE - 1;
    private static final int MAX_ELASTIC_SIZE = 256;

    private final BlockingQueue<Runnable> givenQueue;
    /** The given queue, unless that is a SynchronousQueue: then it has the tasks that idle workers are about to take. */
    private final AtomicQueue<Runnable> tasks;
    private final int patienceWhenIdle;
    @Guarded private ThreadFactory factory;
    @Guarded private RejectedExecutionHandler handler;
    @Guarded private int state, coreSize, maxSize, size, largestSize, idle;
    @Guarded private long completed;
    @Guarded private boolean coreTimesOut;
    @Guarded private Worker latest;

    public ThreadPoolExecutor(int coreSize, int maxSize, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue) {
        this(coreSize, maxSize, keepAlive, unit, queue, Executors.defaultThreadFactory());
    }

    public ThreadPoolExecutor(int coreSize, int maxSize, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue, ThreadFactory factory) {
        this(coreSize, maxSize, keepAlive, unit, queue, factory, new AbortPolicy());
    }

    public ThreadPoolExecutor(
            int coreSize, int maxSize, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue, RejectedExecutionHandler handler) {
        this(coreSize, maxSize, keepAlive, unit, queue, Executors.defaultThreadFactory(), handler);
    }

    public ThreadPoolExecutor(
            int coreSize, int maxSize, long keepAlive, TimeUnit unit,
            BlockingQueue<Runnable> queue, ThreadFactory factory, RejectedExecutionHandler handler) {
        if (coreSize < 0 || maxSize <= 0 || maxSize < coreSize || keepAlive < 0) throw new IllegalArgumentException();
        givenQueue = Objects.requireNonNull(queue);
        if (!(queue instanceof AtomicQueue || queue instanceof SynchronousQueue))
            forbid("A ThreadPoolExecutor with a queue of your own is not supported. Give it one of java.util.concurrent.");
        tasks = queue instanceof AtomicQueue<Runnable> atomic ? atomic : new LinkedBlockingQueue<>();
        patienceWhenIdle = countsWork() && keepAlive == ELASTIC ? ENDLESS : Patience.of(keepAlive, unit);
        this.coreSize = coreSize;
        this.maxSize = maxSize;
        this.factory = Objects.requireNonNull(factory);
        this.handler = Objects.requireNonNull(handler);
    }

    /** Only while work is counted. It hires a worker whenever none is idle, keeps them all, and queues tasks once it is full. */
    static ThreadPoolExecutor elastic(ThreadFactory factory) {
        return new ThreadPoolExecutor(0, MAX_ELASTIC_SIZE, ELASTIC, TimeUnit.SECONDS, new SynchronousQueue<>(), factory);
    }

    @Override
    public void execute(Runnable task) {
        checkNotNull(task);
        if (!accept(task, RUNNING)) handler.rejectedExecution(task, this);
    }

    /** A fork-join task may fork after a shutdown. */
    final boolean acceptSubtask(Runnable task) { return accept(task, SHUT_DOWN); }

    private boolean accept(Runnable task, int lastOpenState) {
        enter(tasks);
        boolean isQueued = false;
        if (state <= lastOpenState && size >= coreSize) {
            if (countsWork() && patienceWhenIdle == ENDLESS && size == maxSize) isQueued = AtomicQueue.offerWithin(tasks, task);
            else if (tasks != givenQueue) isQueued = idle > AtomicQueue.lengthWithin(tasks) && AtomicQueue.offerWithin(tasks, task);
            else if (isPlain(givenQueue)) isQueued = AtomicQueue.offerWithin(tasks, task);
            else isQueued = offerOutside(task, lastOpenState);
        }
        boolean hires = isQueued ? size == 0 && state < STOPPED : state <= lastOpenState && size < maxSize;
        leaveAndStart(hires ? hire(isQueued ? null : task) : null);
        return isQueued || hires;
    }

    /** Whether its `offer` runs none of the program's own code. */
    private static boolean isPlain(BlockingQueue<Runnable> queue) {
        return classOf(queue) == LinkedBlockingQueue.class || classOf(queue) == ArrayBlockingQueue.class;
    }

    private boolean offerOutside(Runnable task, int lastOpenState) {
        leave(tasks);
        boolean isQueued = givenQueue.offer(task);
        enter(tasks);
        if (!isQueued || state <= lastOpenState) return isQueued;
        leave(tasks);
        isQueued = !remove(task);
        enter(tasks);
        return isQueued;
    }

    private Worker hire(Runnable firstTask) {
        var worker = new Worker();
        worker.firstTask = firstTask;
        worker.earlier = latest;
        if (++size > largestSize) largestSize = size;
        return latest = worker;
    }

    private void dismiss(Worker worker) {
        if (latest == worker) latest = worker.earlier;
        else {
            Worker later = latest;
            while (later.earlier != worker) later = later.earlier;
            later.earlier = worker.earlier;
        }
        size--;
    }

    /** Each way out of the guard but a plain look. The worker may be null. */
    private void leaveAndStart(Worker worker) {
        boolean ends = size == 0 && (state == STOPPED || state == SHUT_DOWN && AtomicQueue.lengthWithin(tasks) == 0);
        boolean hasHook = classOf(this) != ThreadPoolExecutor.class;
        if (ends) state = hasHook ? TIDYING : TERMINATED;
        leave(tasks);
        if (worker != null) start(worker);
        if (!ends || !hasHook) return;
        try {
            terminated();
        } finally {
            enter(tasks);
            state = TERMINATED;
            leave(tasks);
        }
    }

    private void start(Worker worker) {
        Thread thread = factory.newThread(worker);
        if (thread == null) forbid("A ThreadFactory that returns null is not supported. Return a thread.");
        worker.thread = thread;
        thread.start();
    }

    /** Null when the worker is to end. */
    private Runnable nextTask(Worker worker, boolean hasRun) {
        enter(tasks);
        // Only what can be observed is counted, as a count makes the step into a wait a state of its own.
        if (hasRun && countsTasks()) completed++;
        boolean countsIdle = tasks != givenQueue || countsTasks();
        if (countsIdle) idle++;
        for (boolean isLate = false; !isLate && state == RUNNING && size <= maxSize && AtomicQueue.lengthWithin(tasks) == 0; ) {
            int patience = coreTimesOut || size > coreSize ? patienceWhenIdle & ~INTERRUPTIBLE : ENDLESS;
            linger(tasks, patience, "permit", -1);
            isLate = AtomicQueue.lengthWithin(tasks) == 0 && (coreTimesOut || size > coreSize) && endOf(patience) != SERVED;
        }
        if (countsIdle) idle--;
        Runnable task = state >= STOPPED || size > maxSize ? null : AtomicQueue.pollWithin(tasks);
        if (task == null) dismiss(worker);
        else Interrupts.take();
        leaveAndStart(null);
        return task;
    }

    private final class Worker implements Runnable {
        @Guarded Runnable firstTask;
        @Guarded Thread thread;
        @Guarded Worker earlier;

        @Override
        public void run() {
            if (state >= STOPPED) Life.interruptWithin(Thread.currentThread());
            Runnable task = (Runnable) exchange(this, slot("firstTask"), null);
            if (task == null) task = nextTask(this, false);
            try {
                for (; task != null; task = nextTask(this, true)) perform(task);
            } finally {
                if (task != null) replace(this);
            }
        }
    }

    private void perform(Runnable task) {
        beforeExecute(Thread.currentThread(), task);
        try {
            task.run();
        } catch (Throwable thrown) {
            int site = thrownAt();
            afterExecute(task, thrown);
            throwAt(thrown, site);
        }
        afterExecute(task, null);
    }

    /** For one whose task has thrown. Without a handler that fails the program, and its trace should end there. */
    private void replace(Worker worker) {
        if (Life.handlerOf(Thread.currentThread()) == null) return;
        enter(tasks);
        if (countsTasks()) completed++;
        dismiss(worker);
        leaveAndStart(state < STOPPED ? hire(null) : null);
    }

    protected void beforeExecute(Thread thread, Runnable task) {}
    protected void afterExecute(Runnable task, Throwable thrown) {}
    protected void terminated() {}

    @Override
    public void shutdown() {
        enter(tasks);
        if (state == RUNNING) state = SHUT_DOWN;
        leaveAndStart(null);
    }

    @Override
    public List<Runnable> shutdownNow() {
        var left = new ArrayList<Runnable>();
        enter(tasks);
        if (state < STOPPED) state = STOPPED;
        for (Worker each = latest; each != null; each = each.earlier) if (each.thread != null) Life.interruptWithin(each.thread);
        for (Runnable task; (task = AtomicQueue.pollWithin(tasks)) != null; ) left.add(task);
        leaveAndStart(null);
        return left;
    }

    @Override
    public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
        int patience = Patience.of(time, unit);
        enter(tasks);
        int end = state != TERMINATED && isInterrupted(patience) ? INTERRUPTED : SERVED;
        while (end == SERVED && state != TERMINATED) {
            linger(tasks, patience, "signal", -1);
            if (state != TERMINATED) end = endOf(patience);
        }
        leave(tasks);
        return wasServed(end);
    }

    public boolean remove(Runnable task) {
        enter(tasks);
        boolean wasThere = AtomicQueue.removeWithin(tasks, task);
        leaveAndStart(null);
        return wasThere;
    }

    public boolean prestartCoreThread() {
        enter(tasks);
        Worker worker = state == RUNNING && size < coreSize ? hire(null) : null;
        leaveAndStart(worker);
        return worker != null;
    }

    public int prestartAllCoreThreads() {
        int started = 0;
        while (prestartCoreThread()) started++;
        return started;
    }

    public void setCorePoolSize(int next) {
        resize(next, maxSize);
        for (int wanted = tasks.size(); wanted > 0 && prestartCoreThread(); ) wanted--;
    }

    public void setMaximumPoolSize(int next) { resize(coreSize, next); }

    private void resize(int nextCore, int nextMax) {
        if (nextCore < 0 || nextMax <= 0 || nextMax < nextCore) throw new IllegalArgumentException();
        enter(tasks);
        coreSize = nextCore;
        maxSize = nextMax;
        leave(tasks);
    }

    public void allowCoreThreadTimeOut(boolean allows) {
        enter(tasks);
        coreTimesOut = allows;
        leave(tasks);
    }

    public void setThreadFactory(ThreadFactory next) { seen().factory = Objects.requireNonNull(next); }
    public void setRejectedExecutionHandler(RejectedExecutionHandler next) { seen().handler = Objects.requireNonNull(next); }
    public ThreadFactory getThreadFactory() { return seen().factory; }
    public BlockingQueue<Runnable> getQueue() { return givenQueue; }
    @Override public boolean isShutdown() { return seen().state != RUNNING; }
    @Override public boolean isTerminated() { return seen().state == TERMINATED; }
    public boolean isTerminating() { return seen().state != RUNNING && state != TERMINATED; }
    public int getCorePoolSize() { return seen().coreSize; }
    public int getMaximumPoolSize() { return seen().maxSize; }
    public int getPoolSize() { return seen().size; }
    public int getLargestPoolSize() { return seen().largestSize; }
    public long getCompletedTaskCount() { return seen().completed; }
    public long getTaskCount() { return getActiveCount() + completed + AtomicQueue.lengthWithin(tasks); }

    public int getActiveCount() {
        enter(tasks);
        int active = size - idle;
        leave(tasks);
        return active;
    }

    private ThreadPoolExecutor seen() {
        step(tasks);
        return this;
    }

    @ForPrograms
    public static class AbortPolicy implements RejectedExecutionHandler {
        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {
            throw new RejectedExecutionException(pool.state == RUNNING ? "the pool and its queue are full" : "the pool has been shut down");
        }
    }

    @ForPrograms
    public static class CallerRunsPolicy implements RejectedExecutionHandler {
        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {
            if (!pool.isShutdown()) task.run();
        }
    }

    @ForPrograms
    public static class DiscardPolicy implements RejectedExecutionHandler {
        @Override public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {}
    }

    @ForPrograms
    public static class DiscardOldestPolicy implements RejectedExecutionHandler {
        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {
            if (pool.isShutdown()) return;
            pool.getQueue().poll();
            pool.execute(task);
        }
    }
}

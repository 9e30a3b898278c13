// Bodies of `main`. The sweep also runs those that hold on a JVM, and on real threads.
export function programOf(body) {
  const packages = ["util", "util.concurrent", "util.concurrent.atomic", "util.concurrent.locks"];
  const text = `${packages.map((each) => `import java.${each}.*;`).join(" ")}
public class Main {
  static int plain;
  static volatile boolean flag;
  interface Body { void run() throws Exception; }
  static Thread go(Body body) {
    Thread thread = new Thread(() -> { try { body.run(); } catch (Exception e) { throw new IllegalStateException(e); } });
    thread.start();
    return thread;
  }
  static Class<?> thrownBy(Body body) {
    try { body.run(); } catch (Exception e) { return e.getClass(); }
    return null;
  }
  public static void main(String[] args) throws Exception { ${body} }
}`;
  return { name: "Main.java", text };
}

export const HOLDING = {
  "a thread's life": `
    Thread thread = new Thread(() -> { plain++; while (!flag) LockSupport.park(); }, "worker");
    assert !thread.isAlive() && thread.getState() == Thread.State.NEW;
    thread.join();
    plain++;
    thread.start();
    assert thrownBy(thread::start) == IllegalThreadStateException.class;
    while (thread.getState() != Thread.State.WAITING) Thread.yield();
    flag = true;
    LockSupport.unpark(thread);
    thread.join(5000);
    assert plain == 2 && thread.getState() == Thread.State.TERMINATED;
    assert thread.getName().equals("worker") && Thread.currentThread().getName().equals("main");`,
  "interrupts, daemons and handlers": `
    Thread daemon = new Thread(() -> { while (true) LockSupport.park(); });
    daemon.setDaemon(true);
    daemon.start();
    ThreadGroup group = new ThreadGroup("sleepers");
    Thread sleeper = new Thread(group, () -> {
      try { new CountDownLatch(1).await(); } catch (InterruptedException e) { throw new IllegalStateException(); }
    });
    sleeper.setUncaughtExceptionHandler((thread, thrown) -> plain++);
    sleeper.start();
    assert group.activeCount() == 1;
    group.interrupt();
    sleeper.join();
    Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(sleeper, new Error("only printed"));
    assert plain == 1 && !sleeper.isInterrupted();`,
  "join lets go of the thread's monitor, and an initialiser may start a thread": `
    class Worker extends Thread {
      static final Worker ONLY = new Worker();
      static { ONLY.start(); }
      @Override public synchronized void run() { plain++; }
      synchronized void finish() throws InterruptedException { join(); }
    }
    Worker.ONLY.finish();
    assert plain == 1;`,
  "futures of a pool": `
    ExecutorService pool = Executors.newSingleThreadExecutor();
    var started = new CountDownLatch(1);
    Future<?> stuck = pool.submit(() -> { started.countDown(); new CountDownLatch(1).await(); return 0; });
    Future<Integer> bad = pool.submit(() -> 1 / plain), good = pool.submit(() -> ++plain);
    started.await();
    assert thrownBy(() -> good.get(1, TimeUnit.MILLISECONDS)) == TimeoutException.class;
    assert stuck.cancel(true) && thrownBy(stuck::get) == CancellationException.class;
    assert thrownBy(bad::get) == ExecutionException.class && good.get(5, TimeUnit.SECONDS) == 1 && !good.cancel(true);
    pool.shutdown();
    assert thrownBy(() -> pool.execute(() -> {})) == RejectedExecutionException.class;
    assert pool.awaitTermination(1, TimeUnit.MINUTES) && pool.isTerminated();`,
  "a bounded pool": `
    var pool = new ThreadPoolExecutor(1, 2, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(1)) {
      @Override protected void terminated() { plain++; }
    };
    Runnable blocked = () -> thrownBy(new CountDownLatch(1)::await);
    for (int i = 0; i < 3; i++) pool.execute(blocked);
    assert thrownBy(() -> pool.execute(blocked)) == RejectedExecutionException.class;
    assert pool.getPoolSize() == 2 && pool.shutdownNow().size() == 1;
    assert pool.awaitTermination(1, TimeUnit.MINUTES) && plain == 1 && pool.getCompletedTaskCount() == 2;`,
  "a cached pool runs all at once": `
    ExecutorService pool = Executors.newCachedThreadPool();
    var place = new Exchanger<Integer>();
    List<Future<Integer>> both = pool.invokeAll(List.of(() -> place.exchange(1), () -> place.exchange(2)));
    assert both.get(0).get() == 2 && both.get(1).get() == 1;
    assert pool.invokeAny(List.<Callable<Integer>>of(() -> 1 / plain, () -> 7)) == 7;
    pool.shutdown();`,
  "fork and join": `
    class Sum extends RecursiveTask<Integer> {
      final int from, to;
      Sum(int from, int to) { this.from = from; this.to = to; }
      @Override protected Integer compute() {
        if (to - from == 1) return 12 / from;
        Sum left = new Sum(from, (from + to) / 2);
        left.fork();
        return new Sum((from + to) / 2, to).compute() + left.join();
      }
    }
    var pool = new ForkJoinPool(1);
    Future<Integer> sum = pool.submit(new Sum(1, 5));
    pool.shutdown();
    assert sum.get() == 25;
    assert thrownBy(() -> ForkJoinPool.commonPool().invoke(new Sum(0, 2))) == ArithmeticException.class;`,
  "completable futures": `
    var first = CompletableFuture.supplyAsync(() -> ++plain);
    var second = first.thenCompose(n -> CompletableFuture.supplyAsync(() -> n + ++plain));
    assert first.thenCombine(second, (a, b) -> 10 * a + b).get() == 13;
    var bad = first.thenApply(n -> n / 0);
    assert thrownBy(CompletableFuture.allOf(bad, second)::join) == CompletionException.class;
    assert bad.exceptionally(thrown -> thrown.getCause() instanceof ArithmeticException ? 5 : 0).join() == 5;
    try { bad.get(); } catch (ExecutionException e) { assert e.getCause() instanceof ArithmeticException; }
    assert CompletableFuture.anyOf(new CompletableFuture<>(), first).join().equals(1) && !first.complete(2);`,
  "a synchronous queue and a phaser": `
    var queue = new SynchronousQueue<Integer>();
    var phaser = new Phaser(2);
    assert !queue.offer(1) && queue.poll() == null;
    go(() -> { queue.put(4); plain = 1; phaser.arriveAndAwaitAdvance(); phaser.arriveAndDeregister(); });
    assert queue.take() == 4 && phaser.arriveAndAwaitAdvance() == 1 && plain == 1;
    phaser.arriveAndDeregister();
    assert phaser.awaitAdvance(1) < 0;`,
  collections: `
    var list = new CopyOnWriteArrayList<Integer>();
    var sorted = new PriorityBlockingQueue<Integer>();
    var deque = new LinkedBlockingDeque<Integer>(1);
    var table = new Hashtable<Integer, Integer>();
    Thread other = go(() -> { list.addIfAbsent(1); sorted.put(3); sorted.put(1); deque.putFirst(1); deque.putFirst(2); table.put(1, 1); });
    list.addIfAbsent(1);
    sorted.put(2);
    table.put(2, 2);
    assert deque.takeLast() == 1 && deque.takeLast() == 2;
    other.join();
    for (int item : list) list.add(item + 1);
    assert list.equals(List.of(1, 2)) && sorted.take() == 1 && sorted.take() == 2 && table.size() == 2;
    var linked = new ConcurrentLinkedDeque<>(list);
    linked.push(0);
    assert linked.descendingIterator().next() == 2 && linked.pollLast() == 2 && linked.pop() == 0;`,
  "a report to a file": `
    try (var out = new java.io.PrintWriter(new java.io.BufferedWriter(new java.io.FileWriter("report.txt")))) {
      out.print("ok" + System.getProperty("line.separator"));
    }
    char[] chars = new char[3];
    new String("abc".getBytes()).getChars(1, 3, chars, 1);
    assert chars[0] == 0 && chars[2] == 'c';`,
  "exit with status 0": `
    go(() -> new CountDownLatch(1).await());
    try { System.exit(0); } finally { assert false; }`,
};

export const FAILING = [
  [
    "an assert inside a pool and a catch",
    `
    Executors.newCachedThreadPool().submit(() -> { try { assert flag : "unset"; } catch (Throwable hidden) {} });`,
    /an assertion failed: unset/,
  ],
  [
    "an exception that ends a pool's thread",
    `
    ExecutorService pool = Executors.newFixedThreadPool(1);
    pool.execute(() -> plain = 1 / plain);
    pool.shutdown();`,
    /line 17.*ArithmeticException/,
  ],
  ["a pool that is never shut down", "Executors.newFixedThreadPool(1).submit(() -> {}).get();", /thread 1/],
  ["a short time-out", "Thread other = go(() -> flag = true); other.join(999); assert flag;", /an assertion failed/],
  [
    "a long time-out, once nothing else can happen",
    "assert new CountDownLatch(1).await(1, TimeUnit.HOURS);",
    /an assertion failed/,
  ],
  [
    "a park that is trusted",
    `
    Thread parker = go(() -> { plain++; LockSupport.park(); assert flag; });
    flag = true;
    LockSupport.unpark(parker);`,
    /an assertion failed/,
  ],
  ["a join that never ends", "go(new CountDownLatch(1)::await).join();", /for thread 1 to end/],
  [
    "an exception in a group that has no handler",
    'new Thread(new ThreadGroup("plain"), () -> plain /= 0).start();',
    /Arithmetic/,
  ],
  ["exit with another status", "System.exit(3);", /status 3/],
  [
    "a race between two tasks",
    `
    ExecutorService pool = Executors.newFixedThreadPool(2);
    for (int i = 0; i < 2; i++) pool.submit(() -> plain++);
    pool.shutdown();`,
    /race/i,
    { property: "race-freedom" },
  ],
  [
    "a lost update among 130 threads that are all alive",
    `
    var gate = new CountDownLatch(1);
    var lock = new ReentrantReadWriteLock().readLock();
    var all = new ArrayList<Thread>();
    for (int i = 0; i < 130; i++) all.add(go(() -> { gate.await(); lock.lock(); plain++; lock.unlock(); }));
    gate.countDown();
    for (Thread each : all) each.join();
    assert plain == 130;`,
    /an assertion failed/,
  ],
];

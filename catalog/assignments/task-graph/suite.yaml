formatVersion: 1
languages: [typescript, java]
allow: [AtomicInt, AtomicBool, AtomicRef, AtomicIntArray, Mutex, ReentrantMutex, Condition, Semaphore, BinarySemaphore]
tests:
  - name: Each task runs once and after what it needs
    points: 15
    property: deadlock-freedom
    budget: 5000
    driver: runs-in-order
    inputs: ['2, 0, "loose", 1', '1, 3, "chain", 2', '2, 3, "loose", 1', '2, 3, "chain", 1', '2, 4, "diamond", 1']
  - name: Independent tasks run side by side
    points: 10
    property: deadlock-freedom
    budget: 3000
    driver: greedy
    inputs: ['2, 2, "loose"', '3, 3, "loose"']
    requires: [Each task runs once and after what it needs]
  - name: No worker is idle while a task is ready
    points: 15
    property: deadlock-freedom
    budget: 3000
    driver: greedy
    inputs: ['2, 4, "loose"', '2, 4, "diamond"', '3, 5, "diamond"', '2, 6, "mesh"']
    requires: [Independent tasks run side by side]
  - name: Tasks that end together
    points: 10
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    budget: 200
    driver: runs-in-order
    inputs: ['3, 5, "diamond", 1', '4, 12, "mesh", 2']
    requires: [Independent tasks run side by side]
  - name: The schedule is close to the best
    points: 10
    property: cost
    driver: uneven-chains
    cost: { measure: span, bound: "1.25 * 128 / n + 16", threads: [2, 4, 8] }
    requires: [Each task runs once and after what it needs]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    budget: 5000
    driver: runs-in-order
    inputs: ['2, 2, "chain", 1']
    requires: [Independent tasks run side by side]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 5000
    driver: runs-in-order
    inputs: ['2, 4, "diamond", 1', '2, 2, "loose", 1']
    requires: [Independent tasks run side by side]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    strategy: threads
    budget: 50
    driver: runs-in-order
    inputs: ['3, 10, "mesh", 1']
    requires: [Independent tasks run side by side]
  - name: Right at full size
    points: 10
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    budget: 6
    driver: runs-in-order
    inputs: ['16, 200, "mesh", 1', '2, 200, "diamond", 1', '3, 200, "chain", 1']
    requires: [Independent tasks run side by side]
  - name: Greedy at full size
    points: 7
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    budget: 15
    driver: greedy
    inputs: ['16, 40, "diamond"', '4, 60, "mesh"']
    requires: [No worker is idle while a task is ready]
  - name: Idle workers stay for later tasks
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    budget: 5
    driver: greedy
    inputs: ['8, 200, "broom"']
    requires: [No worker is idle while a task is ready]

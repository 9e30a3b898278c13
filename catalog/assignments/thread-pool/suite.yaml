formatVersion: 1
languages: [typescript, java]
allow: [AtomicInt, AtomicBool, AtomicRef, AtomicIntArray, Mutex, ReentrantMutex, Condition, Semaphore, BinarySemaphore]
tests:
  - name: Each task runs once in a worker
    points: 15
    property: deadlock-freedom
    budget: 4000
    driver: runs-tasks
    inputs: ["1, 0, 1", "1, 2, 2", "2, 3, 1"]
  - name: No task waits while a worker is free
    points: 10
    property: deadlock-freedom
    budget: 3000
    driver: slow-tasks
    inputs: ["1, 1, 0, false", "2, 2, 0, false", "2, 3, 0, true", "3, 4, 0, false"]
    requires: [Each task runs once in a worker]
  - name: submit() and shutdown() do not wait
    points: 10
    property: deadlock-freedom
    budget: 3000
    driver: backlog
    inputs: ["1, 3", "2, 2"]
    requires: [Each task runs once in a worker]
  - name: A task is either run or refused
    points: 10
    property: deadlock-freedom
    budget: 3000
    driver: racing-shutdown
    inputs: ["1, 1, 2", "1, 2, 1", "2, 2, 1"]
    requires: [Each task runs once in a worker]
  - name: Workers outlive tasks that throw
    points: 5
    property: deadlock-freedom
    budget: 3000
    driver: slow-tasks
    inputs: ["1, 1, 2, false", "2, 2, 1, true"]
    requires: [No task waits while a worker is free]
  - name: Tasks may use the pool
    points: 10
    visibility: hidden
    property: deadlock-freedom
    budget: 3000
    driver: relay
    inputs: ["1, 2, 1", "2, 2, 0", "2, 1, 2"]
    requires: [Each task runs once in a worker]
  - name: The workers share the load
    points: 5
    property: cost
    driver: uneven-tasks
    args: size, n
    cost: { measure: span, bound: "1.25 * (size + 8 * size / n) / n + 9", threads: [2, 4, 8], sizes: [48] }
    requires: [Each task runs once in a worker]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    budget: 3000
    driver: runs-tasks
    inputs: ["1, 1, 1", "2, 2, 1"]
    requires: [No task waits while a worker is free]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 3000
    driver: racing-shutdown
    inputs: ["1, 1, 2", "2, 2, 1"]
    requires: [No task waits while a worker is free]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    strategy: threads
    budget: 50
    driver: runs-tasks
    inputs: ["3, 10, 1"]
    requires: [No task waits while a worker is free, A task is either run or refused]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    budget: 10
    driver: backlog
    inputs: ["1, 300", "16, 60"]
    requires: [submit() and shutdown() do not wait, No task waits while a worker is free]
  - name: All workers work at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    budget: 20
    driver: slow-tasks
    inputs: ["16, 100, 0, false", "16, 40, 60, true"]
    requires: [Workers outlive tasks that throw]
  - name: Many clients
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    budget: 200
    driver: racing-shutdown
    inputs: ["3, 4, 5"]
    requires: [A task is either run or refused, No task waits while a worker is free]
  - name: A long relay
    points: 2
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    budget: 10
    driver: relay
    inputs: ["4, 100, 3"]
    requires: [Tasks may use the pool, No task waits while a worker is free]

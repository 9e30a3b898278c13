formatVersion: 1
languages: [typescript, java]
allow: [AtomicInt, AtomicBool, AtomicRef, AtomicIntArray, Mutex, ReentrantMutex, Condition, Semaphore, BinarySemaphore]
tests:
  - name: finish() waits for every task inside it
    points: 15
    property: deadlock-freedom
    budget: 4000
    driver: task-tree
    inputs: ["0, 1, 1", "1, 1, 2", "2, 2, 1", "3, 1, 1", "4, 2, 1"]
  - name: Tasks run side by side
    points: 10
    property: deadlock-freedom
    budget: 4000
    driver: side-by-side
    inputs: ["2, 2", "2, 1"]
    requires: [finish() waits for every task inside it]
  - name: An inner finish() waits for its own tasks only
    points: 15
    property: deadlock-freedom
    budget: 4000
    driver: nested
    inputs: ['2, "body"', '2, "task"']
    requires: [Tasks run side by side]
  - name: Tasks each have their own finish()
    points: 10
    visibility: hidden
    property: deadlock-freedom
    budget: 6000
    driver: siblings
    inputs: ["1"]
    requires: [Tasks run side by side]
  - name: Failures reach the right finish()
    points: 15
    property: deadlock-freedom
    budget: 4000
    driver: failures
    inputs: ["true, 0, false", "false, 1, false", "false, 1, true", "true, 2, false"]
    requires: [Tasks run side by side]
  - name: The span is logarithmic
    points: 5
    property: cost
    driver: takes-time
    cost: { measure: span, bound: "10 + 2 * log2(size)", sizes: [8, 32, 64] }
    requires: [finish() waits for every task inside it]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    budget: 5000
    driver: task-tree
    inputs: ["2, 1, 1"]
    requires: [Tasks run side by side]
  - name: No data races
    points: 5
    property: race-freedom
    budget: 4000
    driver: task-tree
    inputs: ["2, 1, 1", "4, 2, 1"]
    requires: [Tasks run side by side]
  - name: No data races when tasks fail
    points: 5
    visibility: hidden
    property: race-freedom
    budget: 4000
    driver: failures
    inputs: ["true, 2, false"]
    requires: [Failures reach the right finish()]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    strategy: threads
    budget: 50
    driver: task-tree
    inputs: ["4, 2, 1"]
    requires: [Tasks run side by side]
  - name: Side by side at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    budget: 8
    driver: side-by-side
    inputs: ["130, 130", "130, 2", "60, 1"]
    requires: [Tasks run side by side]
  - name: Nested at full depth
    points: 5
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    budget: 20
    driver: nested
    inputs: ['20, "body"', '20, "task"']
    requires: [An inner finish() waits for its own tasks only]

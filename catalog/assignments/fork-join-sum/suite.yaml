formatVersion: 1
languages: [typescript, java]
allow: [AtomicInt, AtomicBool, AtomicRef, AtomicIntArray, Mutex, ReentrantMutex, Condition, Semaphore, BinarySemaphore]
tests:
  - name: The sum is right and no thread is wasted
    points: 15
    property: deadlock-freedom
    budget: 5000
    driver: adds-up
    inputs: ["0, 1, 1", "3, 3, 1", "2, 1, 1", "4, 2, 1", "5, 2, 1", "4, 1, 1"]
  - name: Pieces are summed side by side
    points: 15
    property: deadlock-freedom
    budget: 5000
    driver: side-by-side
    inputs: ['2, 1, "sums"', '5, 2, "sums"', '4, 1, "sums"']
    requires: [The sum is right and no thread is wasted]
  - name: Halves are split side by side
    points: 10
    property: deadlock-freedom
    budget: 5000
    driver: side-by-side
    inputs: ['4, 1, "depths"', '7, 1, "depths"']
    requires: [Pieces are summed side by side]
  - name: Calls are independent
    points: 10
    visibility: hidden
    property: deadlock-freedom
    budget: 5000
    driver: adds-up
    inputs: ["3, 2, 2", "3, 1, 2"]
    requires: [Pieces are summed side by side]
  - name: The span is logarithmic
    points: 10
    property: cost
    driver: takes-time
    cost: { measure: span, bound: "20 + 4 * log2(size)", sizes: [32, 128, 512] }
    requires: [The sum is right and no thread is wasted]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    budget: 5000
    driver: adds-up
    inputs: ["3, 1, 1"]
    requires: [Pieces are summed side by side]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 5000
    driver: adds-up
    inputs: ["4, 1, 1", "3, 2, 2"]
    requires: [Pieces are summed side by side]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    strategy: threads
    budget: 50
    driver: adds-up
    inputs: ["1000, 250, 1"]
    requires: [Pieces are summed side by side]
  - name: Right at full size
    points: 10
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    budget: 10
    driver: adds-up
    inputs: ["1000000, 7813, 1", "99999, 9000, 3", "1000000, 2000000000, 1"]
    requires: [Pieces are summed side by side]
  - name: Side by side at full size
    points: 10
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    budget: 10
    driver: side-by-side
    inputs: ['128, 1, "sums"', '1000, 15, "depths"']
    requires: [Halves are split side by side]

formatVersion: 1
languages: [typescript, java]
allow: [AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, AtomicMarkableRef, AtomicStampedRef]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: Calls return on one thread
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - calls: dequeue() enqueue(1) enqueue(2) dequeue() dequeue()
  - name: A queue on one thread
    points: 10
    property: safety
    budget: 20000
    scenarios:
      - calls: dequeue() enqueue(1) enqueue(2) dequeue() enqueue(3) enqueue(0) enqueue(3) dequeue() dequeue() dequeue() dequeue() dequeue() enqueue(4) dequeue()
    requires: [Calls return on one thread]
  - name: Linearizable
    points: 20
    property: safety
    budget: 50000
    requires: [Calls return on one thread]
  - name: Lock-free
    points: 20
    property: lock-freedom
    budget: 50000
    requires: [Linearizable]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 50000
    scenarios:
      - calls: enqueue(1) dequeue() | enqueue(2) dequeue()
      - calls: enqueue(1) enqueue(2) dequeue() | dequeue() | dequeue()
      - calls: enqueue(1) | enqueue(2) | dequeue()
    requires: [Linearizable]
  - name: A call costs the same at any length
    points: 15
    property: cost
    cost: { measure: steps, bound: 400, sizes: [10, 100, 999] }
    requires: [Lock-free]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - calls: enqueue(1) enqueue(2) dequeue() enqueue(3) dequeue() | dequeue() enqueue(4) dequeue() dequeue()
      - calls: enqueue(1) dequeue() | enqueue(2) dequeue() | enqueue(3) dequeue() | enqueue(4) dequeue()
    requires: [Linearizable]
  - name: Linearizable under contention
    points: 5
    visibility: hidden
    property: safety
    random: { count: 3, threads: 3, operations: 2 }
    budget: 20000
    scenarios:
      - calls: enqueue(1) enqueue(2) enqueue(3) enqueue(4) enqueue(5) enqueue(6) dequeue() | dequeue() dequeue() dequeue() dequeue() dequeue()
      - calls: enqueue(1) dequeue() dequeue() | enqueue(2) dequeue() enqueue(3) dequeue() enqueue(4) dequeue() enqueue(5)
      - calls: enqueue(1) enqueue(1) dequeue() dequeue() | dequeue() enqueue(2) enqueue(1) dequeue()
      - calls: enqueue(1) | enqueue(2) dequeue() | dequeue()
    requires: [Lock-free]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: lock-freedom
    scenarios: []
    reach: {}
    requires: [Lock-free]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: {}
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: {}
    requires: [Right at full size]

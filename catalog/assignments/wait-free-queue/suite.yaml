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
    points: 5
    property: safety
    budget: 20000
    scenarios:
      - calls: dequeue() enqueue(1) enqueue(2) dequeue() enqueue(3) enqueue(0) enqueue(3) dequeue() dequeue() dequeue() dequeue() dequeue() enqueue(4) dequeue()
    requires: [Calls return on one thread]
  - name: Linearizable
    points: 15
    property: safety
    budget: 10000
    scenarios:
      - calls: enqueue(1) dequeue() | enqueue(2) dequeue()
      - calls: enqueue(1) enqueue(2) | dequeue() dequeue()
    requires: [Calls return on one thread]
  - name: Wait-free
    points: 40
    property: wait-freedom
    budget: 8000
    scenarios:
      - calls: enqueue(1) | dequeue()
      - calls: enqueue(1) dequeue() | enqueue(2) dequeue()
        forever: true
      - calls: dequeue() | enqueue(1) dequeue()
        forever: true
      - calls: enqueue(1) dequeue() | | dequeue()
        forever: true
    requires: [Linearizable]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 10000
    scenarios:
      - calls: enqueue(1) dequeue() | enqueue(2) dequeue()
    requires: [Linearizable]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - calls: enqueue(1) enqueue(2) dequeue() | dequeue() enqueue(3) dequeue() | enqueue(4) dequeue()
    requires: [Linearizable]
  - name: Linearizable when threads help each other
    points: 5
    visibility: hidden
    property: safety
    budget: 10000
    scenarios:
      - calls: enqueue(1) dequeue() dequeue() | enqueue(2) enqueue(3) dequeue() dequeue()
      - calls: enqueue(1) dequeue() | enqueue(2) | dequeue() dequeue()
      - calls: enqueue(1) enqueue(1) dequeue() | dequeue() dequeue()
    requires: [Linearizable, Wait-free]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: wait-freedom
    scenarios: []
    reach: { size: 200, rounds: 10000 }
    requires: [Wait-free]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: { size: 200, rounds: 10000 }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { size: 200, rounds: 10000 }
    requires: [Right at full size]

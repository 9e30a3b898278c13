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
      - calls: pop() push(1) push(2) pop() pop()
  - name: A stack on one thread
    points: 10
    property: safety
    budget: 20000
    scenarios:
      - calls: pop() push(1) push(2) pop() push(3) push(0) push(3) pop() pop() pop() pop() pop()
    requires: [Calls return on one thread]
  - name: Linearizable
    points: 25
    property: safety
    budget: 100000
    requires: [Calls return on one thread]
  - name: Lock-free
    points: 25
    property: lock-freedom
    budget: 100000
    requires: [Linearizable]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 100000
    requires: [Linearizable]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - calls: push(1) push(2) pop() push(3) pop() | pop() push(4) pop() pop()
      - calls: push(1) pop() | push(2) pop() | push(3) pop() | push(4) pop()
    requires: [Linearizable]
  - name: Linearizable under contention
    points: 5
    visibility: hidden
    property: safety
    random: { count: 4, threads: 3, operations: 2 }
    budget: 30000
    scenarios:
      - calls: push(1) pop() | push(2) push(3) push(4) push(5) push(6) push(7)
      - calls: push(1) pop() pop() | push(2) pop() push(3) pop() push(4) pop() push(5)
      - calls: push(1) push(1) pop() pop() | pop() push(2) push(1) pop()
      - calls: push(1) push(2) push(3) pop() | pop() | pop()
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

formatVersion: 1
languages: [typescript, java]
allow: [AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, AtomicMarkableRef, AtomicStampedRef]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: Calls return on one thread
    points: 0
    property: deadlock-freedom
    budget: 5000
    scenarios:
      - calls: pop() push(1) push(2) pop() pop()
  - name: Linearizable
    points: 10
    property: safety
    budget: 10000
    scenarios:
      - calls: pop() push(1) push(2) pop() push(3) push(0) push(3) pop() pop() pop() pop() pop()
      - calls: push(1) pop() | push(2) pop()
      - calls: push(1) push(2) pop() | pop() pop() push(3) pop() pop()
      - calls: push(1) pop() | push(2) | pop() pop()
    requires: [Calls return on one thread]
  - name: Lock-free
    points: 10
    property: lock-freedom
    budget: 10000
    requires: [Linearizable]
  - name: No data races
    points: 5
    property: race-freedom
    budget: 10000
    requires: [Lock-free]
  - name: Linearizable on weak memory
    points: 10
    property: safety
    memory: c11
    budget: 3000
    scenarios:
      - calls: push(1) pop() | push(2) pop()
      - calls: push(1) push(2) | pop() pop()
      - calls: push(1) | push(2) | pop() pop()
      - calls: push(1) push(2) | pop() | pop()
    requires: [No data races]
  - name: Objects are handed over
    points: 15
    property: deadlock-freedom
    memory: c11
    driver: swaps-parcels
    inputs: ["2, 1", "2, 2"]
    threads: 2
    budget: 3000
    requires: [Linearizable on weak memory]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 100
    scenarios:
      - calls: push(1) pop() | push(2) pop() | push(3) pop() | push(4) pop()
    requires: [Objects are handed over]
  - name: No seq_cst
    points: 20
    property: safety
    memory: c11
    withhold: [seq_cst]
    budget: 2000
    scenarios:
      - calls: push(1) pop() pop() | push(2) pop()
    requires: [Objects are handed over]
  - name: Objects are handed over among many threads
    points: 10
    visibility: hidden
    property: deadlock-freedom
    memory: c11
    driver: swaps-parcels
    inputs: ["4, 3", "12, 1"]
    threads: 12
    strategy: random
    budget: 15
    requires: [Objects are handed over]
  - name: No seq_cst among many threads
    points: 5
    visibility: hidden
    property: deadlock-freedom
    memory: c11
    withhold: [seq_cst]
    driver: swaps-parcels
    inputs: ["6, 2"]
    threads: 6
    strategy: random
    budget: 10
    requires: [No seq_cst, Objects are handed over among many threads]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: lock-freedom
    scenarios: []
    reach: {}
    requires: [Objects are handed over]
  - name: Right at full size
    points: 3
    visibility: hidden
    property: safety
    scenarios: []
    reach: {}
    requires: [No hang at full size]
  - name: No races at full size
    points: 2
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: {}
    requires: [Right at full size]

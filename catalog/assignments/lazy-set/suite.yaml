formatVersion: 1
languages: [typescript, java]
allow: [Mutex, AtomicRef.get, AtomicRef.set, AtomicBool.get, AtomicBool.set, AtomicInt.get, AtomicInt.set]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: Calls return on one thread
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - calls: has(1) add(1) add(1) add(2) has(2) remove(1) remove(1) remove(2)
  - name: A set on one thread
    points: 10
    property: safety
    budget: 20000
    scenarios:
      - calls: has(0) remove(0) add(2) add(2) add(0) add(-1) add(10) has(0) has(1) has(-1) has(10) remove(2) remove(2) has(2) has(10) add(2) has(2) remove(-1) has(-1) remove(10) has(0)
    requires: [Calls return on one thread]
  - name: Linearizable
    points: 15
    property: safety
    budget: 50000
    scenarios:
      - calls: add(1) remove(1) | add(1) remove(1)
      - calls: add(1) remove(1) has(1) | add(2) has(2)
      - calls: add(1) add(2) remove(1) has(2) | remove(2) has(2)
      - calls: add(1) add(3) remove(1) | add(2) has(2) has(3)
      - calls: add(1) | remove(1) | add(1) has(1)
    requires: [Calls return on one thread]
  - name: No deadlock
    points: 10
    property: deadlock-freedom
    budget: 50000
    scenarios:
      - calls: add(1) remove(1) | add(1) remove(1)
      - calls: add(1) remove(1) has(1) | add(2) has(2)
      - calls: add(1) add(2) remove(1) has(2) | remove(2) has(2)
      - calls: add(1) add(3) remove(1) | add(2) has(2) has(3)
      - calls: add(1) | remove(1) | add(1) has(1)
    requires: [Linearizable]
  - name: Look-ups are wait-free
    points: 15
    property: wait-freedom
    methods: [has]
    budget: 20000
    scenarios:
      - calls: add(1) add(2) remove(1) | has(1) has(2)
      - calls: add(1) remove(1) | has(1)
        forever: true
      - calls: add(1) add(2) remove(1) remove(2) | has(2) has(3)
        forever: true
    requires: [Linearizable]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 50000
    scenarios:
      - calls: add(1) remove(1) | has(1) add(1)
      - calls: add(1) add(2) remove(1) | remove(2) has(2)
    requires: [Look-ups are wait-free]
  # A plain list has 0%, a skip list up to 10%, two locks or roots that share the keys out about 60%, and one 100%.
  - name: Distant keys do not interfere
    points: 15
    property: cost
    cost: { measure: interference, bound: 30, sizes: [24, 48], operations: [add(k), remove(k)] }
    requires: [No deadlock]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - calls: add(1) add(3) remove(1) has(2) remove(3) | add(2) remove(3) has(1) remove(2) add(1)
      - calls: add(1) remove(2) has(1) | add(2) remove(1) has(2) | add(3) remove(1) has(3)
    requires: [Linearizable]
  - name: Linearizable among neighbours
    points: 5
    visibility: hidden
    property: safety
    random: { count: 4, threads: 2, operations: 3 }
    budget: 30000
    scenarios:
      - calls: add(2) remove(2) has(1) has(2) | add(1) has(1)
      - calls: add(1) add(3) remove(1) has(2) | remove(3) add(2) has(3)
      - calls: add(1) remove(1) has(2) has(1) | add(2) remove(2) add(2)
      - calls: add(1) remove(1) add(1) | has(1) has(1) remove(1) has(1)
      - calls: add(1) add(2) add(3) remove(2) remove(1) | has(3) has(2) has(3)
      - calls: add(3) add(1) has(1) has(2) | add(2) has(3)
      - calls: add(1) remove(1) | remove(1) | has(1) add(1)
    requires: [No deadlock, Look-ups are wait-free]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { keys: [-1000000, 1000000], size: 200 }
    requires: [No deadlock]
  - name: Look-ups are wait-free at full size
    points: 2
    visibility: hidden
    property: wait-freedom
    methods: [has]
    scenarios: []
    reach: { keys: [-1000000, 1000000], size: 200 }
    requires: [No hang at full size, Look-ups are wait-free]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: { keys: [-1000000, 1000000], size: 200 }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { keys: [-1000000, 1000000], size: 200 }
    requires: [Right at full size]

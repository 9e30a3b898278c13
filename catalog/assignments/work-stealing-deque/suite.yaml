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
      - calls: pop() push(1) push(2) pop() pop() pop()
  - name: The owner alone
    points: 10
    property: safety
    poolWords: 1000000
    budget: 20000
    scenarios:
      - args: 3
        calls: pop() push(1) push(0) push(-1) pop() push(4) pop() pop() pop() pop() push(5) pop()
      - args: 2
        calls: push(1) push(2) pop() pop()
        repeat: 20
    requires: [Calls return on one thread]
  - name: Linearizable
    points: 20
    property: safety
    poolWords: 1000000
    budget: 30000
    requires: [The owner alone]
  - name: Lock-free
    points: 15
    property: lock-freedom
    budget: 30000
    requires: [Linearizable]
  - name: The owner is wait-free
    points: 10
    property: wait-freedom
    methods: [push, pop]
    budget: 5000
    scenarios:
      - calls: push(1) push(2) pop() pop() | steal() | steal()
      - calls: push(1) pop() | steal()
        forever: true
    requires: [Linearizable]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 30000
    scenarios:
      # With one thief and no pop, no slot changes under a reader.
      - { args: 4, calls: push(1) push(2) push(3) | steal() steal() steal() }
    requires: [Linearizable]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - calls: push(1) push(2) pop() push(3) pop() pop() push(4) pop() | steal() steal() steal()
      - calls: push(1) push(2) push(3) pop() pop() push(4) pop() | steal() steal() | steal() steal()
    requires: [Linearizable]
  - name: Linearizable when slots are reused
    points: 15
    visibility: hidden
    property: safety
    poolWords: 1000000
    budget: 30000
    scenarios:
      - args: 1
        calls: push(1) pop() push(2) pop() push(3) pop() | steal() steal()
      - args: 2
        calls: push(1) push(2) pop() pop() push(3) push(4) pop() pop() | steal() steal()
      - args: 2
        calls: push(1) pop() push(2) push(3) pop() | steal() | steal()
      - args: 3
        calls: push(1) push(2) push(3) pop() pop() | steal() steal() steal()
    requires: [Lock-free]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: lock-freedom
    scenarios: []
    reach:
      args: [3, 1, 2, 100]
      roles: [[push(v), pop()], [steal()]]
      values: [-2147483648, 2147483647]
    requires: [Lock-free]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach:
      args: [3, 1, 2, 100]
      roles: [[push(v), pop()], [steal()]]
      values: [-2147483648, 2147483647]
    requires: [No hang at full size]

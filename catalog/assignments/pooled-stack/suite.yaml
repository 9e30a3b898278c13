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
      - args: 2
        calls: pop() push(1) push(2) pop() pop()
  - name: A stack on one thread
    points: 5
    property: safety
    budget: 20000
    scenarios:
      - args: 4
        calls: pop() push(1) push(2) pop() push(3) push(0) push(3) pop() pop() pop() pop() pop()
    requires: [Calls return on one thread]
  - name: Nodes are reused
    points: 10
    property: safety
    poolWords: 1000
    budget: 60000
    scenarios:
      - args: 2
        calls: push(1) push(2) pop() push(3) pop() pop()
        repeat: 30
      - args: 2
        calls: push(1) push(2) pop() pop()
        forever: true
    requires: [A stack on one thread]
  - name: Linearizable
    points: 20
    property: safety
    poolWords: 1000
    budget: 30000
    requires: [Nodes are reused]
  - name: Lock-free
    points: 20
    property: lock-freedom
    budget: 20000
    scenarios:
      - args: 3
        calls: push(1) pop() | push(2) pop()
      - args: 2
        calls: push(1) pop() push(2) pop() push(3) pop() push(4) pop() | pop() pop()
      - args: 4
        calls: push(1) | push(2) pop() | pop()
      - args: 1
        calls: push(1) pop()
        repeat: 10
    requires: [Linearizable]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 30000
    scenarios:
      # With one pusher and one popper, no node is taken from under a reader.
      - { args: 5, calls: push(1) push(2) push(3) | pop() pop() pop() }
    requires: [Linearizable]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - args: 5
        calls: push(1) pop() push(2) pop() | push(3) pop() push(4) pop() | push(5) pop() push(6) pop()
    requires: [Linearizable]
  - name: Linearizable while nodes change hands
    points: 15
    visibility: hidden
    property: safety
    poolWords: 1000
    budget: 100000
    scenarios:
      - args: 3
        calls: push(1) pop() push(2) pop() push(3) pop() | push(4) pop()
      - args: 3
        calls: push(1) push(2) pop() pop() push(3) pop() push(4) pop() push(5) pop() push(6) pop() push(7) pop() pop() | pop()
      - args: 2
        calls: push(1) pop() push(2) pop() push(3) pop() push(4) pop() | pop() pop() pop() pop()
      - args: 5
        calls: push(1) push(2) pop() pop() | pop() push(3) | pop()
      - args: 6
        calls: push(1) | push(2) pop() push(4) pop() pop() pop() | push(3)
    requires: [Lock-free]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: lock-freedom
    scenarios: []
    reach: { args: [n + 3, 100] }
    requires: [Lock-free]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: { args: [n + 3, 100] }
    requires: [No hang at full size]

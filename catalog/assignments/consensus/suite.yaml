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
      - calls: decide(1) |
  - name: Two threads agree
    points: 15
    property: safety
    budget: 20000
    scenarios:
      - threads: 2
        each: decide(i + 10)
    requires: [Calls return on one thread]
  - name: Many threads agree
    points: 20
    property: safety
    budget: 30000
    scenarios:
      - threads: 3
        each: decide(i + 10)
      - threads: 4
        each: decide(20 - i)
    requires: [Two threads agree]
  - name: Wait-free
    points: 25
    property: wait-freedom
    budget: 30000
    scenarios:
      - threads: 2
        each: decide(i + 10)
      - threads: 3
        each: decide(i + 10)
      - calls: "| | decide(5)"
    requires: [Two threads agree]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 30000
    scenarios:
      - threads: 2
        each: decide(i + 10)
      - threads: 3
        each: decide(i + 10)
    requires: [Two threads agree]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - threads: 4
        each: decide(i + 10)
    requires: [Many threads agree]
  - name: Any proposals from any threads
    points: 5
    visibility: hidden
    property: safety
    budget: 30000
    scenarios:
      - calls: decide(0) | decide(-1) | decide(1)
      - calls: decide(7) | decide(7) | decide(3)
      - calls: decide(-2147483648) | decide(2147483647)
      - calls: "| decide(4) | | | | decide(2)"
    requires: [Many threads agree]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: wait-freedom
    scenarios: []
    reach: { operations: [decide(v)], values: [-2147483648, 2147483647], rounds: 1 }
    requires: [Many threads agree, Wait-free]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: { operations: [decide(v)], values: [-2147483648, 2147483647], rounds: 1 }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { operations: [decide(v)], values: [-2147483648, 2147483647], rounds: 1 }
    requires: [Right at full size]

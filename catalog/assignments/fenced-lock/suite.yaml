formatVersion: 1
allow: []
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread gets the lock
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: "lock() unlock() |", args: 2 }
  - name: Mutual exclusion without store buffers
    points: 10
    property: safety
    threads: 2
    budget: 50000
    requires: [One thread gets the lock]
  - name: No deadlock without store buffers
    points: 10
    property: deadlock-freedom
    threads: 2
    budget: 20000
    requires: [Mutual exclusion without store buffers]
  - name: Mutual exclusion under TSO
    points: 30
    property: safety
    memory: tso
    threads: 2
    budget: 50000
    requires: [No deadlock without store buffers]
  - name: No deadlock under TSO
    points: 15
    property: deadlock-freedom
    memory: tso
    threads: 2
    budget: 20000
    requires: [Mutual exclusion under TSO]
  - name: No starvation under TSO
    points: 15
    property: starvation-freedom
    memory: tso
    threads: 2
    budget: 20000
    requires: [No deadlock under TSO]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 4 }
    requires: [Mutual exclusion under TSO]
  - name: Mutual exclusion under TSO, round after round
    points: 5
    visibility: hidden
    property: safety
    memory: tso
    budget: 30000
    scenarios:
      - { each: lock() unlock(), threads: 2, forever: true }
    requires: [No deadlock under TSO]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    memory: tso
    scenarios: []
    reach: { threads: 2 }
    requires: [No deadlock under TSO]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    memory: tso
    scenarios: []
    reach: { threads: 2 }
    requires: [No deadlock under TSO]

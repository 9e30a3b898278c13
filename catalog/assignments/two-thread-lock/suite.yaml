formatVersion: 1
languages: [typescript, java]
allow:
  - AtomicBool.get
  - AtomicBool.set
  - AtomicInt.get
  - AtomicInt.set
  - AtomicIntArray.get
  - AtomicIntArray.set
  - AtomicRef.get
  - AtomicRef.set
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread gets the lock
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: "lock() unlock() |", args: 2 }
  - name: Mutual exclusion
    points: 20
    property: safety
    threads: 2
    budget: 50000
    requires: [One thread gets the lock]
  - name: No deadlock
    points: 15
    property: deadlock-freedom
    threads: 2
    budget: 20000
    requires: [Mutual exclusion]
  - name: No starvation
    points: 15
    property: starvation-freedom
    threads: 2
    budget: 20000
    requires: [No deadlock]
  # A lock that races is correct on no real memory, so the tests after this one need it.
  - name: No data races
    points: 20
    property: race-freedom
    threads: 2
    budget: 50000
    requires: [No deadlock]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 4 }
    requires: [No deadlock, No data races]
  - name: Mutual exclusion, round after round
    points: 5
    visibility: hidden
    property: safety
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 2, forever: true }
    requires: [No deadlock, No data races]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { threads: 2 }
    requires: [No deadlock, No data races]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: { threads: 2 }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { threads: 2 }
    requires: [Right at full size]

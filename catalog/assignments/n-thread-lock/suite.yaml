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
  - name: Mutual exclusion, two threads
    points: 10
    property: safety
    threads: 2
    budget: 50000
    requires: [One thread gets the lock]
  - name: Mutual exclusion, three threads
    points: 15
    property: safety
    budget: 50000
    scenarios:
      - { each: lock() unlock(), threads: 3, rounds: true }
      - { calls: lock() unlock() | lock() unlock() | lock() unlock() lock() unlock() }
    requires: [One thread gets the lock]
  - name: No deadlock
    points: 15
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 2 }
      - { each: lock() unlock(), threads: 3, rounds: true }
    requires: ["Mutual exclusion, two threads"]
  - name: No starvation
    points: 10
    property: starvation-freedom
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 3, forever: true }
    requires: ["Mutual exclusion, three threads", No deadlock]
  # A lock that races is correct on no real memory, so the tests after this one need it.
  - name: No data races
    points: 20
    property: race-freedom
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 2, rounds: true }
      - { each: lock() unlock(), threads: 3 }
    requires: ["Mutual exclusion, three threads", No deadlock]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { each: lock() unlock(), threads: 3, repeat: 2 }
    requires: ["Mutual exclusion, three threads", No deadlock, No data races]
  # These have too many states to cover, and a breadth-first search would stop short of the first entry.
  - name: Mutual exclusion, more threads
    points: 2
    visibility: hidden
    property: safety
    strategy: random
    budget: 500
    scenarios:
      - { each: lock() unlock(), threads: 4, repeat: 2 }
      - { each: lock() unlock(), threads: 5, repeat: 2 }
    requires: ["Mutual exclusion, three threads", No deadlock, No data races]
  - name: No deadlock, more threads
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    budget: 200
    scenarios:
      - { each: lock() unlock(), threads: 4, repeat: 2 }
      - { each: lock() unlock(), threads: 5 }
    requires: ["Mutual exclusion, more threads", No data races]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: {}
    requires: ["Mutual exclusion, three threads", No deadlock, No data races]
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

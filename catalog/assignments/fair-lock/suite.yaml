formatVersion: 1
languages: [typescript, java]
allow: [AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, AtomicMarkableRef, AtomicStampedRef]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread gets the lock
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: "lock() unlock() |", args: 2 }
  - name: Mutual exclusion
    points: 10
    property: safety
    budget: 50000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 3 }
      - { each: lock() unlock(), threads: 3, rounds: true }
    requires: [One thread gets the lock]
  - name: No deadlock
    points: 10
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 3 }
      - { each: lock() unlock(), threads: 3, repeat: 2 }
    requires: [Mutual exclusion]
  - name: No starvation
    points: 10
    property: starvation-freedom
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 2, forever: true }
      - { each: lock() unlock(), threads: 3, forever: true }
    requires: [No deadlock]
  - name: First come, first served
    points: 25
    property: fcfs
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 2 }
      - { calls: lock() unlock() lock() unlock() | lock() unlock() | lock() unlock() }
    requires: [No starvation]
  # A lock that races is correct on no real memory, so the tests after this one need it.
  - name: No data races
    points: 20
    property: race-freedom
    budget: 30000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 2 }
      - { each: lock() unlock(), threads: 3 }
    requires: [No deadlock]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { each: lock() unlock(), threads: 3, repeat: 3 }
    requires: [No deadlock, No data races]
  - name: Mutual exclusion, more threads
    points: 2
    visibility: hidden
    property: safety
    strategy: random
    budget: 300
    scenarios:
      - { each: lock() unlock(), threads: 5, repeat: 3 }
    requires: ["First come, first served", No data races]
  - name: First come, first served, four threads
    points: 3
    visibility: hidden
    property: fcfs
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 4 }
    requires: ["First come, first served", No data races]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: {}
    requires: [No deadlock, No data races]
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

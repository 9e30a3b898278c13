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
  - name: No data races
    points: 15
    property: race-freedom
    budget: 30000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 2 }
      - { each: lock() unlock(), threads: 3 }
    requires: [No deadlock]
  - name: Waiting causes no traffic
    points: 15
    property: cost
    cost: { measure: remote-accesses, bound: 4 * n + 13, threads: [2, 4, 8] }
    budget: 2
    requires: [No deadlock, No data races]
  # Queue locks make 5 to 9. The last of 12 in a ticket lock makes 14, so the bound can be no higher.
  - name: A passage costs the same for any number of threads
    points: 30
    property: cost
    cost: { measure: remote-accesses, bound: 13, threads: [2, 4, 8, 12] }
    requires: [Waiting causes no traffic]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { each: lock() unlock(), threads: 3, repeat: 3 }
    requires: [No deadlock, No data races]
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

formatVersion: 1
languages: [typescript, java]
allow: [AtomicBool]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread gets the lock
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: "lock() unlock() lock() unlock() |", args: 2 }
      - { calls: lock() unlock() lock() unlock(), args: 1 }
  - name: Mutual exclusion
    points: 10
    property: safety
    budget: 30000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 3 }
      - { each: lock() unlock(), threads: 3, rounds: true }
    requires: [One thread gets the lock]
  - name: No deadlock
    points: 5
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 3 }
      - { each: lock() unlock(), threads: 3, repeat: 2 }
    requires: [Mutual exclusion]
  - name: No starvation
    points: 15
    property: starvation-freedom
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 2, forever: true }
      - { each: lock() unlock(), threads: 3, forever: true }
    requires: [No deadlock]
  - name: Of two threads, one is passed at most once
    points: 10
    property: fcfs
    bypass: 1
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 4 }
    requires: [No deadlock]
  - name: Of three threads, one is passed at most twice
    points: 20
    property: fcfs
    bypass: 2
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 3, forever: true }
      - { calls: "lock() unlock() | (lock() unlock()) * 3 | (lock() unlock()) * 3" }
      - { calls: "(lock() unlock()) * 3 | (lock() unlock()) * 3 | lock() unlock()" }
    requires: ["Of two threads, one is passed at most once"]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 2 }
      - { each: lock() unlock(), threads: 3 }
    requires: [No deadlock, "Of two threads, one is passed at most once"]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - { each: lock() unlock(), threads: 3, repeat: 3 }
    requires: [No deadlock, No data races]
  - name: Of four threads, one is passed at most three times
    points: 6
    visibility: hidden
    property: fcfs
    bypass: 3
    budget: 30000
    scenarios:
      - { calls: "lock() unlock() | (lock() unlock()) * 2 | (lock() unlock()) * 2 | (lock() unlock()) * 2" }
      - { each: lock() unlock(), threads: 4, forever: true }
    requires: ["Of three threads, one is passed at most twice", No data races]
  - name: Of twelve threads, one is passed at most eleven times
    points: 4
    visibility: hidden
    property: fcfs
    bypass: 11
    forever: true
    budget: 20000
    scenarios:
      - { calls: "lock() unlock() | | | | | | | | | | lock() unlock() |" }
      - { calls: "| | lock() unlock() | | | | | | | | | lock() unlock()" }
    requires: ["Of three threads, one is passed at most twice", No data races]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: {}
    requires: [No starvation, No data races]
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

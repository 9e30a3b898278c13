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
    points: 15
    property: safety
    budget: 50000
    scenarios:
      - { each: lock() unlock(), threads: 2, rounds: true }
      - { each: lock() unlock(), threads: 3, rounds: true }
    requires: [One thread gets the lock]
  - name: Waiting threads sleep
    points: 15
    property: no-busy-waiting
    budget: 20000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 2 }
      - { calls: lock() unlock() lock() unlock() | lock() unlock() | lock() unlock() }
    requires: [Mutual exclusion]
  # A lock that never sleeps cannot lose a wake-up, so it earns nothing for that.
  - name: No lost wake-up, two threads
    points: 10
    property: deadlock-freedom
    threads: 2
    budget: 20000
    requires: [Waiting threads sleep]
  - name: No lost wake-up, three threads
    points: 10
    property: deadlock-freedom
    threads: 3
    budget: 20000
    requires: [Waiting threads sleep]
  # A lock that races is correct on no real memory, so the tests after this one need it.
  - name: No data races
    points: 20
    property: race-freedom
    budget: 30000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 2 }
      - { each: lock() unlock(), threads: 3 }
    requires: ["No lost wake-up, two threads"]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { each: lock() unlock(), threads: 3, repeat: 3 }
    requires: ["No lost wake-up, two threads", "No lost wake-up, three threads", No data races]
  - name: Mutual exclusion, four threads
    points: 2
    visibility: hidden
    property: safety
    threads: 4
    budget: 30000
    requires: ["No lost wake-up, two threads", No data races]
  - name: No lost wake-up, four threads
    points: 3
    visibility: hidden
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { calls: lock() unlock() lock() unlock() | lock() unlock() | lock() unlock() | lock() unlock() }
    requires: ["No lost wake-up, three threads", No data races]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: {}
    requires: ["No lost wake-up, two threads", "No lost wake-up, three threads", No data races]
  - name: Waiting threads sleep at full size
    points: 2
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach: {}
    requires: [No hang at full size, Waiting threads sleep]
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

formatVersion: 1
languages: [typescript, java]
allow: [AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, AtomicMarkableRef, AtomicStampedRef]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread gets the lock
    points: 0
    property: deadlock-freedom
    budget: 5000
    scenarios:
      - calls: "lock() unlock() |"
  - name: Mutual exclusion
    points: 10
    property: safety
    budget: 10000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 2 }
      - { each: lock() unlock(), threads: 3 }
    requires: [One thread gets the lock]
  - name: No deadlock
    points: 10
    property: deadlock-freedom
    budget: 10000
    scenarios:
      - { each: lock() unlock(), threads: 2, rounds: true }
      - { each: lock() unlock(), threads: 3 }
    requires: [Mutual exclusion]
  - name: No data races
    points: 5
    property: race-freedom
    budget: 10000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 2 }
      - { each: lock() unlock(), threads: 3 }
    requires: [No deadlock]
  # A lock with relaxed accesses alone passes every scenario. Only data under it shows what it fails to order.
  - name: The lock protects plain data
    points: 25
    property: deadlock-freedom
    memory: c11
    driver: shared-counter
    # Three rounds take a lock with a slot for each thread back to its first slot.
    inputs: ["2, 1", "2, 2", "3, 1", "2, 3"]
    threads: 3
    budget: 3000
    requires: [No data races]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 100
    scenarios:
      - { each: lock() unlock(), threads: 4, repeat: 2 }
    requires: [The lock protects plain data]
  - name: No seq_cst
    points: 20
    property: deadlock-freedom
    memory: c11
    withhold: [seq_cst]
    driver: shared-counter
    inputs: ["2, 2"]
    threads: 2
    budget: 2000
    requires: [The lock protects plain data]
  - name: Plain data is safe among many threads
    points: 10
    visibility: hidden
    property: deadlock-freedom
    memory: c11
    driver: shared-counter
    inputs: ["4, 3", "12, 1"]
    threads: 12
    strategy: random
    budget: 15
    requires: [The lock protects plain data]
  - name: No seq_cst among many threads
    points: 5
    visibility: hidden
    property: deadlock-freedom
    memory: c11
    withhold: [seq_cst]
    driver: shared-counter
    inputs: ["6, 2"]
    threads: 6
    strategy: random
    budget: 10
    requires: [No seq_cst, Plain data is safe among many threads]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: {}
    requires: [The lock protects plain data]
  - name: Right at full size
    points: 3
    visibility: hidden
    property: safety
    scenarios: []
    reach: {}
    requires: [No hang at full size]
  - name: No races at full size
    points: 2
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: {}
    requires: [Right at full size]

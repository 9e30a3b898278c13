formatVersion: 1
languages: [typescript, java]
withhold: [ReentrantLock, ReentrantReadWriteLock]
# A solution may spin on a value that a mutex guards. Only under strong fairness does that let the others have the mutex.
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread gets the lock
    points: 0
    property: deadlock-freedom
    fairness: strong
    budget: 20000
    scenarios:
      - { calls: "lock() unlock() |", args: 2 }
  - name: Mutual exclusion without nesting
    points: 10
    property: safety
    budget: 50000
    scenarios:
      - { each: lock() unlock(), threads: 2, rounds: true }
      - { each: lock() unlock(), threads: 3, rounds: true }
    requires: [One thread gets the lock]
  - name: The holder can lock again
    points: 10
    property: deadlock-freedom
    fairness: strong
    budget: 20000
    scenarios:
      - { calls: "lock() lock() lock() unlock() unlock() unlock() lock() unlock() |" }
    requires: [Mutual exclusion without nesting]
  - name: Held until the last unlock
    points: 15
    property: safety
    budget: 50000
    requires: [The holder can lock again]
  - name: No deadlock
    points: 15
    property: deadlock-freedom
    fairness: strong
    budget: 20000
    requires: [The holder can lock again]
  - name: Each thread counts its own holds
    points: 5
    property: safety
    budget: 50000
    scenarios:
      - { each: holdCount() lock() holdCount() lock() holdCount() unlock() holdCount() unlock() holdCount(), threads: 2 }
    requires: [The holder can lock again]
  # A lock that races is correct on no real memory, so the tests after this one need it.
  - name: No data races
    points: 15
    property: race-freedom
    budget: 30000
    scenarios:
      - { each: lock() lock() unlock() holdCount() unlock(), threads: 2, repeat: 2 }
      - { calls: lock() unlock() | holdCount() lock() unlock() | lock() unlock() }
    requires: [Held until the last unlock, No deadlock]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { each: lock() lock() unlock() unlock(), threads: 3, repeat: 2 }
    requires: [Held until the last unlock, No deadlock, No data races]
  - name: Deeper and mixed nesting
    points: 2
    visibility: hidden
    property: safety
    budget: 20000
    scenarios:
      - { each: lock() lock() lock() lock() unlock() unlock() holdCount() unlock() unlock(), threads: 2, repeat: 2 }
    random: { count: 4, threads: 3, operations: 2 }
    requires: [Held until the last unlock, No deadlock, No data races]
  - name: No deadlock with deeper and mixed nesting
    points: 3
    visibility: hidden
    property: deadlock-freedom
    fairness: strong
    budget: 20000
    scenarios:
      - { each: lock() lock() lock() lock() unlock() unlock() holdCount() unlock() unlock(), threads: 2, repeat: 2 }
      - { each: lock() unlock(), threads: 4 }
    random: { count: 4, threads: 3, operations: 2 }
    requires: [Held until the last unlock, No deadlock, No data races]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    fairness: strong
    budget: 30000
    scenarios:
      - calls: (lock()) * 1000 (unlock()) * 1000 | lock() unlock()
    reach: { operations: [lock() unlock(), lock() lock() unlock() holdCount() unlock()] }
    requires: [Held until the last unlock, No deadlock, No data races]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    budget: 30000
    scenarios:
      - calls: (lock()) * 1000 holdCount() (unlock()) * 999 holdCount() unlock() holdCount() | lock() unlock()
    reach: { operations: [lock() unlock(), lock() lock() unlock() holdCount() unlock()] }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { operations: [lock() unlock(), lock() lock() unlock() holdCount() unlock()] }
    requires: [Right at full size]

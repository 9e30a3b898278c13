formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread gets the lock
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: "lock(5) unlock() lock(0) unlock() lock(1000) unlock() lock(5) unlock()" }
  - name: Mutual exclusion
    points: 10
    property: safety
    budget: 20000
    requires: [One thread gets the lock]
  - name: No deadlock or lost wake-up
    points: 10
    property: deadlock-freedom
    budget: 20000
    requires: [Mutual exclusion]
  - name: The most urgent waiter goes first
    points: 20
    property: order
    budget: 20000
    scenarios:
      - { calls: "lock(5) unlock() | lock(1) | lock(2)" }
      - { calls: "lock(0) unlock() | lock(2) | lock(1)" }
    requires: [No deadlock or lost wake-up]
  - name: A newcomer does not slip past
    points: 15
    property: order
    budget: 20000
    scenarios:
      - { calls: "lock(1) unlock() lock(1) unlock() | lock(2) unlock()" }
      - { calls: "lock(3) unlock() lock(0) unlock() | lock(2) unlock() | lock(1) unlock()" }
    requires: [No deadlock or lost wake-up]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    budget: 20000
    scenarios:
      - { calls: "lock(0) unlock() | lock(1) unlock() | lock(2) unlock()" }
    requires: [No deadlock or lost wake-up, The most urgent waiter goes first]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 20000
    requires: [No deadlock or lost wake-up, The most urgent waiter goes first]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - { calls: "lock(1) unlock() lock(3) unlock() | lock(2) unlock() lock(2) unlock() | lock(3) unlock() lock(1) unlock()" }
    requires: [No deadlock or lost wake-up, The most urgent waiter goes first]
  - name: Equal, close and distant priorities
    points: 8
    visibility: hidden
    property: order
    budget: 20000
    scenarios:
      - { calls: "lock(1000) unlock() | lock(9) unlock() | lock(10) unlock()" }
      - { calls: "lock(0) unlock() | lock(999) unlock() | lock(1000) unlock()" }
      - { calls: "lock(0) unlock() | lock(127) unlock() | lock(256) unlock()" }
      - { calls: "lock(700) unlock() lock(1) unlock() | lock(700) unlock() | lock(700) unlock()" }
    requires: [The most urgent waiter goes first, A newcomer does not slip past]
  - name: Order among many waiters
    points: 5
    visibility: hidden
    property: order
    budget: 10000
    scenarios:
      - { calls: "lock(3) unlock() | lock(1) unlock() | lock(4) unlock() | lock(2) unlock() | lock(5) unlock()" }
      - { calls: "lock(40) unlock() | lock(7) unlock() | lock(1000) unlock() | lock(0) unlock() | lock(40) unlock() | lock(300) unlock() | lock(8) unlock() | lock(65) unlock()" }
    requires: [The most urgent waiter goes first, A newcomer does not slip past]
  - name: No hang at full size
    points: 4
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { threads: 8, values: [0, 1000] }
    requires: [No deadlock or lost wake-up, The most urgent waiter goes first]
  - name: Waiting threads sleep at full size
    points: 2
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach: { threads: 8, values: [0, 1000] }
    requires: [No hang at full size, Waiting threads sleep]
  - name: Right at full size
    points: 3
    visibility: hidden
    property: safety
    scenarios: []
    reach: { threads: 8, values: [0, 1000] }
    requires: [No hang at full size]
  - name: No races at full size
    points: 3
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { threads: 8, values: [0, 1000] }
    requires: [Right at full size]

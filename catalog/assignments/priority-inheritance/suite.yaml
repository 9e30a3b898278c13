formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread locks and unlocks
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: "2, [4]", calls: "lock(0) lock(1) priorityOf(0) unlock(0) unlock(1) lock(0) unlock(0)" }
  - name: One holder for each lock
    points: 5
    property: safety
    budget: 15000
    requires: [One thread locks and unlocks]
  - name: No deadlock or lost wake-up
    points: 5
    property: deadlock-freedom
    budget: 15000
    scenarios:
      - { args: "2, [3, 1, 2]", calls: "lock(0) | lock(1) unlock(1) | lock(1) unlock(1)" }
      - { args: "1, [7, 7, 7]", calls: "lock(0) unlock(0) | lock(0) unlock(0) | lock(0) unlock(0)" }
      - { args: "2, [1, 2, 3]", calls: "lock(1) unlock(1) | lock(0) lock(1) unlock(1) unlock(0) | lock(0) unlock(0)" }
      - { args: "10, [0, 1000]", calls: "lock(1) lock(9) | lock(8) unlock(8) lock(0)" }
    requires: [One holder for each lock]
  - name: A holder inherits from its waiters
    points: 15
    property: order
    budget: 15000
    scenarios:
      - { args: "1, [1, 2]", calls: "lock(0) priorityOf(0) priorityOf(1) | lock(0) priorityOf(0) priorityOf(1)" }
      - { args: "1, [0, 10, 9]", calls: "lock(0) priorityOf(0) | lock(0) | lock(0)" }
    requires: [No deadlock or lost wake-up]
  - name: A loan ends with its lock
    points: 10
    property: order
    budget: 15000
    scenarios:
      - { args: "1, [1, 2]", calls: "lock(0) unlock(0) priorityOf(0) | lock(0) priorityOf(1)" }
      - { args: "2, [1, 3, 2]", calls: "lock(0) lock(1) unlock(0) priorityOf(0) unlock(1) priorityOf(0) | lock(0) | lock(1)" }
      - { args: "2, [1, 2, 3]", calls: "lock(0) lock(1) unlock(1) priorityOf(0) | lock(0) | lock(1)" }
    requires: [A holder inherits from its waiters]
  - name: Priority passes along a chain
    points: 15
    property: order
    budget: 15000
    scenarios:
      - { args: "2, [1, 2, 3]", calls: "lock(1) priorityOf(0) priorityOf(1) | lock(0) lock(1) | lock(0)" }
      - { args: "3, [1, 2, 3]", calls: "lock(1) lock(2) unlock(2) priorityOf(0) | lock(0) lock(1) priorityOf(1) | lock(0)" }
    requires: [A holder inherits from its waiters]
  - name: The highest effective priority goes first
    points: 10
    property: order
    budget: 15000
    scenarios:
      - { args: "1, [5, 1, 2]", calls: "lock(0) unlock(0) | lock(0) | lock(0)" }
      - { args: "1, [0, 1000, 999]", calls: "lock(0) unlock(0) | lock(0) | lock(0)" }
      - { args: "1, [1, 2]", calls: "lock(0) unlock(0) lock(0) | lock(0)" }
    requires: [A holder inherits from its waiters]
  - name: Waiting threads sleep
    points: 3
    property: no-busy-waiting
    budget: 15000
    scenarios:
      - { args: "2, [1, 2, 3]", calls: "lock(1) unlock(1) | lock(0) lock(1) unlock(1) unlock(0) | lock(0) unlock(0)" }
    requires: [No deadlock or lost wake-up, A holder inherits from its waiters]
  - name: No data races
    points: 7
    property: race-freedom
    budget: 15000
    requires: [No deadlock or lost wake-up, A holder inherits from its waiters]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - { args: "2, [1, 2, 3]", calls: "lock(1) priorityOf(0) unlock(1) | lock(0) lock(1) unlock(0) unlock(1) | lock(0) priorityOf(1) unlock(0)" }
    requires: [No deadlock or lost wake-up, A holder inherits from its waiters]
  - name: A priority that rises in the queue
    points: 8
    visibility: hidden
    property: order
    budget: 40000
    scenarios:
      - { args: "2, [0, 1, 2, 3]", calls: "lock(1) unlock(1) | lock(0) lock(1) | lock(1) | lock(0)" }
    requires: [Priority passes along a chain, The highest effective priority goes first]
  - name: No lost wake-up when a priority rises
    points: 3
    visibility: hidden
    property: deadlock-freedom
    budget: 40000
    scenarios:
      - { args: "2, [0, 1, 2, 3]", calls: "lock(1) unlock(1) | lock(0) lock(1) | lock(1) | lock(0)" }
    requires: [Priority passes along a chain, The highest effective priority goes first]
  - name: Long chains
    points: 2
    visibility: hidden
    property: safety
    strategy: random
    budget: 200
    scenarios:
      # Once thread 0 has inherited from thread 1, it can never be seen with less than thread 1 had just before.
      - { args: "10, [0, 1, 2, 3, 4, 5, 6, 1000]", calls: "lock(9) (priorityOf(1) priorityOf(0)) * 20 | lock(8) lock(9) | lock(7) lock(8) | lock(6) lock(7) | lock(5) lock(6) | lock(4) lock(5) | lock(3) lock(4) | lock(3)" }
    requires: [Priority passes along a chain, The highest effective priority goes first]
  - name: Long queues
    points: 2
    visibility: hidden
    property: order
    budget: 10000
    scenarios:
      - { args: "1, [40, 7, 1000, 0, 300]", each: lock(0) unlock(0), threads: 5 }
    requires: [Priority passes along a chain, The highest effective priority goes first]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach:
      threads: 8
      args: ["10, [40, 7, 1000, 0, 40, 300, 8, 65]"]
      operations: [lock(0) unlock(0), lock(9) priorityOf(i) unlock(9), lock(0) lock(9) unlock(0) unlock(9), priorityOf(0)]
    requires: [No deadlock or lost wake-up, A holder inherits from its waiters]
  - name: Waiting threads sleep at full size
    points: 1
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach:
      threads: 8
      args: ["10, [40, 7, 1000, 0, 40, 300, 8, 65]"]
      operations: [lock(0) unlock(0), lock(9) priorityOf(i) unlock(9), lock(0) lock(9) unlock(0) unlock(9), priorityOf(0)]
    requires: [No hang at full size, Waiting threads sleep]
  - name: Right at full size
    points: 3
    visibility: hidden
    property: safety
    scenarios: []
    reach:
      threads: 8
      args: ["10, [40, 7, 1000, 0, 40, 300, 8, 65]"]
      operations: [lock(0) unlock(0), lock(9) priorityOf(i) unlock(9), lock(0) lock(9) unlock(0) unlock(9), priorityOf(0)]
    requires: [No hang at full size]
  - name: No races at full size
    points: 3
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach:
      threads: 8
      args: ["10, [40, 7, 1000, 0, 40, 300, 8, 65]"]
      operations: [lock(0) unlock(0), lock(9) priorityOf(i) unlock(9), lock(0) lock(9) unlock(0) unlock(9), priorityOf(0)]
    requires: [Right at full size]

formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One car crosses and comes back
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: enter(0) leave(0) enter(1) leave(1) enter(1) leave(1) enter(0) leave(0) }
  - name: No crash and no collapse
    points: 15
    property: safety
    budget: 20000
    requires: [One car crosses and comes back]
  - name: No deadlock or lost wake-up
    points: 10
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: enter(0) leave(0) enter(1) leave(1) | enter(1) leave(1) enter(0) leave(0) }
      - { calls: enter(0) leave(0) enter(0) leave(0) | enter(0) leave(0) | enter(1) leave(1) }
      - { args: 1, calls: enter(1) leave(1) | enter(1) leave(1) | enter(0) leave(0) }
    requires: [No crash and no collapse]
  - name: Cars share the bridge
    points: 10
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: enter(0) | enter(0) leave(0) enter(0) leave(0) }
      - { calls: enter(1) leave(1) | enter(1) | enter(1) }
      - { calls: enter(0) leave(0) | enter(1) | enter(1) }
      - { args: 3, calls: enter(1) leave(1) enter(0) | enter(0) | enter(0) }
    requires: [No crash and no collapse]
  # Strong fairness lets a monitor's entry be fair, as textbooks assume.
  - name: Neither end starves
    points: 15
    property: starvation-freedom
    fairness: strong
    forever: true
    budget: 20000
    scenarios:
      - { calls: enter(0) leave(0) | enter(0) leave(0) | enter(1) leave(1) }
      - { calls: enter(1) leave(1) | enter(1) leave(1) | enter(0) leave(0) }
    requires: [No deadlock or lost wake-up, Cars share the bridge]
  - name: No car starves behind its own side
    points: 5
    property: starvation-freedom
    fairness: strong
    forever: true
    budget: 20000
    scenarios:
      - { args: 1, calls: enter(0) leave(0) | enter(0) leave(0) }
      - { args: 1, calls: enter(1) leave(1) | enter(1) leave(1) | enter(0) leave(0) }
    requires: [No deadlock or lost wake-up, Cars share the bridge]
  - name: Waiting threads sleep
    points: 10
    property: no-busy-waiting
    budget: 10000
    scenarios:
      - { args: 1, calls: enter(0) leave(0) | enter(0) leave(0) | enter(1) leave(1) }
    requires: [No deadlock or lost wake-up, Cars share the bridge]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 20000
    scenarios:
      - { calls: enter(0) leave(0) enter(1) leave(1) | enter(1) leave(1) enter(0) leave(0) }
      - { calls: enter(0) leave(0) | enter(0) leave(0) | enter(1) leave(1) }
    requires: [No deadlock or lost wake-up, Cars share the bridge]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - { calls: enter(0) leave(0) enter(1) leave(1) | enter(0) leave(0) | enter(0) leave(0) | enter(1) leave(1) enter(0) leave(0) }
    requires: [No deadlock or lost wake-up, Cars share the bridge]
  - name: A long bridge fills up
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { args: [10, 5], operations: [enter(1)], rounds: 1 }
    requires: [No deadlock or lost wake-up, Cars share the bridge]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: &full-size { args: [2, 1, 10] }
    requires: [No deadlock or lost wake-up, Cars share the bridge]
  - name: Waiting threads sleep at full size
    points: 2
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach: *full-size
    requires: [No hang at full size, Waiting threads sleep]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: *full-size
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: *full-size
    requires: [Right at full size]

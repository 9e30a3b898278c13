formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One molecule forms
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: hydrogen(1) | hydrogen(2) | oxygen(4) }
  - name: Two hydrogens and one oxygen
    points: 15
    property: safety
    budget: 20000
    scenarios:
      - { calls: hydrogen(1) | oxygen(2) }
      - { calls: hydrogen(1) | hydrogen(2) | hydrogen(4) }
      - { calls: hydrogen(1) | oxygen(2) | oxygen(4) }
      - { calls: hydrogen(1) | hydrogen(2) | oxygen(4) }
    requires: [One molecule forms]
  - name: Spare atoms wait their turn
    points: 20
    property: safety
    budget: 20000
    requires: [Two hydrogens and one oxygen]
  - name: No deadlock or lost wake-up
    points: 20
    property: deadlock-freedom
    budget: 20000
    requires: [Two hydrogens and one oxygen]
  - name: Waiting threads sleep
    points: 10
    property: no-busy-waiting
    budget: 10000
    scenarios:
      - { calls: hydrogen(1) | hydrogen(2) | hydrogen(4) | oxygen(8) }
      - { calls: hydrogen(1) | hydrogen(2) | oxygen(4) | oxygen(8) }
    requires: [No deadlock or lost wake-up]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 20000
    scenarios:
      - { calls: hydrogen(1) hydrogen(8) | hydrogen(2) oxygen(16) | oxygen(4) hydrogen(32) }
      - { calls: hydrogen(1) | hydrogen(2) | oxygen(4) | oxygen(8) }
    requires: [No deadlock or lost wake-up]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - { calls: hydrogen(1) hydrogen(16) | hydrogen(2) | hydrogen(4) | oxygen(8) oxygen(32) }
    requires: [Spare atoms wait their turn, No deadlock or lost wake-up]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: &full-size { values: [1, 1000000], rounds: 1000, retries: 100 }
    requires: [Spare atoms wait their turn, No deadlock or lost wake-up]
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

formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One philosopher eats twice
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: 3, calls: pickUp(0) putDown(0) pickUp(0) }
  - name: Neighbours never eat together
    points: 20
    property: safety
    budget: 30000
    scenarios:
      - { each: pickUp(i) putDown(i), threads: 3, rounds: true }
      - { each: pickUp(i) putDown(i), threads: 2, rounds: true }
      - { args: 5, calls: pickUp(4) putDown(4) | pickUp(0) putDown(0) | pickUp(1) putDown(1) }
      - { args: 5, calls: pickUp(1) putDown(1) pickUp(1) | pickUp(2) putDown(2) | pickUp(3) putDown(3) }
    requires: [One philosopher eats twice]
  - name: No deadlock or livelock
    points: 25
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { each: pickUp(i) putDown(i), threads: 3, rounds: true }
      - { args: 5, calls: pickUp(4) putDown(4) | pickUp(0) putDown(0) | pickUp(1) putDown(1) }
    requires: [Neighbours never eat together]
  - name: Non-neighbours eat together
    points: 15
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: 4, calls: pickUp(0) | pickUp(2) }
      - { args: 4, calls: pickUp(1) | pickUp(3) }
      - { args: 5, calls: pickUp(0) | pickUp(3) putDown(3) pickUp(2) }
      - { args: 5, calls: pickUp(4) | pickUp(1) putDown(1) pickUp(2) }
      - { args: 6, calls: pickUp(0) | pickUp(2) | pickUp(4) }
    requires: [Neighbours never eat together]
  - name: Waiting philosophers sleep
    points: 5
    property: no-busy-waiting
    budget: 20000
    scenarios:
      - { each: pickUp(i) putDown(i), threads: 3 }
    requires: [No deadlock or livelock, Non-neighbours eat together]
  - name: No data races
    points: 5
    property: race-freedom
    budget: 30000
    scenarios:
      - { each: pickUp(i) putDown(i), threads: 3 }
      - { args: 4, calls: pickUp(0) putDown(0) | pickUp(2) putDown(2) }
    requires: [No deadlock or livelock, Non-neighbours eat together]
  - name: Tables of other sizes
    points: 5
    visibility: hidden
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { each: pickUp(i) putDown(i), threads: 2, rounds: true }
      - { each: pickUp(i) putDown(i), threads: 4 }
      - { each: pickUp(i) putDown(i), threads: 5 }
    requires: [No deadlock or livelock, Non-neighbours eat together]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { each: pickUp(i) putDown(i), threads: 3, repeat: 2 }
      - { each: pickUp(i) putDown(i), threads: 5 }
    requires: [No deadlock or livelock, Non-neighbours eat together]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { args: [m], operations: [pickUp(s) putDown(s)] }
    requires: [No deadlock or livelock, Non-neighbours eat together]
  - name: Waiting philosophers sleep at full size
    points: 2
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach: { args: [m], operations: [pickUp(s) putDown(s)] }
    requires: [No hang at full size, Waiting philosophers sleep]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: { args: [m], operations: [pickUp(s) putDown(s)] }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { args: [m], operations: [pickUp(s) putDown(s)] }
    requires: [Right at full size]

formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One customer is served
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: nextCustomer() finishCut() | getHaircut(1) }
  - name: Nobody leaves before the cut is finished
    points: 10
    property: safety
    budget: 20000
    scenarios:
      - { calls: nextCustomer() }
      - { calls: nextCustomer() | getHaircut(1) }
      - { args: 1, calls: nextCustomer() finishCut() nextCustomer() | getHaircut(0) getHaircut(-1) }
    requires: [One customer is served]
  - name: Everyone leaves for the right reason
    points: 15
    property: safety
    budget: 50000
    requires: [Nobody leaves before the cut is finished]
  - name: No deadlock or lost wake-up
    points: 10
    property: deadlock-freedom
    budget: 50000
    requires: [Nobody leaves before the cut is finished]
  # Safety cannot tell a customer who waits without a chair from one who has yet to come in. That shows as a hang.
  - name: A full shop turns customers away
    points: 10
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: getHaircut(1) | getHaircut(2) | getHaircut(3) }
      - { args: 1, calls: nextCustomer() | getHaircut(1) | getHaircut(2) | getHaircut(3) }
      - { args: 1, calls: nextCustomer() finishCut() | getHaircut(1) getHaircut(1) | getHaircut(1) getHaircut(1) }
    requires: [Nobody leaves before the cut is finished]
  - name: Customers are served in turn
    points: 15
    property: order
    budget: 50000
    scenarios:
      - { calls: (nextCustomer() finishCut()) * 3 | getHaircut(1) getHaircut(3) | getHaircut(2) }
      - { args: 3, calls: nextCustomer() finishCut() nextCustomer() | getHaircut(1) | getHaircut(2) | getHaircut(3) }
    requires: [Everyone leaves for the right reason, No deadlock or lost wake-up]
  - name: Waiting threads sleep
    points: 10
    property: no-busy-waiting
    budget: 10000
    scenarios:
      - { calls: nextCustomer() finishCut() nextCustomer() | getHaircut(1) | getHaircut(2) }
    requires: [No deadlock or lost wake-up]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 20000
    scenarios:
      - { calls: nextCustomer() finishCut() nextCustomer() finishCut() | getHaircut(1) | getHaircut(2) }
      - { args: 1, calls: nextCustomer() finishCut() nextCustomer() finishCut() | getHaircut(1) getHaircut(3) | getHaircut(2) }
    requires: [No deadlock or lost wake-up]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - { args: 3, calls: (nextCustomer() finishCut()) * 4 | getHaircut(1) getHaircut(4) | getHaircut(2) | getHaircut(3) }
    requires: [Everyone leaves for the right reason, No deadlock or lost wake-up]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: &full-size
      args: [2, 1, 5]
      roles: [[nextCustomer() finishCut()], [getHaircut(v)]]
    requires: [Everyone leaves for the right reason, No deadlock or lost wake-up, A full shop turns customers away]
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

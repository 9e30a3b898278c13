formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: The team and a group each wake Santa
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: nextGroup() dismiss() | reindeer() | reindeer() }
      - { calls: nextGroup() dismiss() | elf() | elf() }
  - name: Nobody goes too soon
    points: 10
    property: safety
    budget: 20000
    scenarios:
      - { calls: nextGroup() dismiss() | reindeer() | elf() }
      - { args: "1, 3", calls: nextGroup() dismiss() | elf() | elf() }
      - { args: "3, 1", calls: nextGroup() dismiss() | reindeer() | reindeer() }
      - { args: "1, 1", calls: nextGroup() | reindeer() | elf() }
    requires: [The team and a group each wake Santa]
  - name: Groups leave together
    points: 15
    property: safety
    budget: 40000
    requires: [Nobody goes too soon]
  - name: No deadlock or lost wake-up
    points: 15
    property: deadlock-freedom
    budget: 40000
    requires: [Nobody goes too soon]
  - name: Reindeer go first
    points: 15
    property: order
    budget: 40000
    scenarios:
      - { args: "1, 1", calls: nextGroup() dismiss() nextGroup() | reindeer() reindeer() | elf() elf() }
      - { args: "2, 1", calls: nextGroup() | reindeer() | reindeer() | elf() }
      - { args: "1, 1", calls: nextGroup() dismiss() nextGroup() | reindeer() | elf() | elf() }
    requires: [Groups leave together, No deadlock or lost wake-up]
  - name: Waiting threads sleep
    points: 10
    property: no-busy-waiting
    budget: 10000
    scenarios:
      - { args: "1, 1", calls: nextGroup() dismiss() | reindeer() | elf() | elf() }
      - { calls: nextGroup() dismiss() | reindeer() | elf() }
    requires: [No deadlock or lost wake-up]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 20000
    scenarios:
      - { calls: nextGroup() dismiss() nextGroup() dismiss() | reindeer() elf() | reindeer() elf() }
      - { args: "1, 1", calls: nextGroup() dismiss() nextGroup() dismiss() | reindeer() | elf() elf() }
    requires: [No deadlock or lost wake-up]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - { calls: (nextGroup() dismiss()) * 3 | reindeer() reindeer() | reindeer() reindeer() | elf() | elf() }
    requires: [Groups leave together, No deadlock or lost wake-up]
  # Made-up runs cannot keep Santa busy for long, or with a large team, so a driver does both.
  # It is visible, so that a Java class which it cannot find is rejected, and does not just lose these points.
  - name: A busy year
    points: 3
    property: deadlock-freedom
    driver: busy-year
    inputs: ["9, 3, 10, 2, 5", "5, 5, 7, 2, 3", "2, 2, 3, 300, 150"]
    threads: 20
    strategy: random
    budget: 40
    requires: [Groups leave together, No deadlock or lost wake-up]
  - name: Eight reindeer are not enough
    points: 2
    visibility: hidden
    property: safety
    strategy: pct
    budget: 30
    scenarios:
      - { args: "9, 3", calls: nextGroup() dismiss() nextGroup() dismiss() | reindeer() | reindeer() | reindeer() | reindeer() | reindeer() | reindeer() | reindeer() | reindeer() | elf() | elf() | elf() }
    requires: [Groups leave together, No deadlock or lost wake-up]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: &full-size
      args: ["2, 2", "2, 1", "2, 3", "2, 5"]
      roles: [[nextGroup() dismiss()], [reindeer(), elf()], [reindeer(), elf()], [elf()]]
      rounds: 40
    requires: [Groups leave together, No deadlock or lost wake-up]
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

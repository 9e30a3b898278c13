formatVersion: 1
languages: [typescript, java]
withhold: [CyclicBarrier, Phaser]
# A solution may spin on a value that a mutex guards. Only under strong fairness does that let the others have the mutex.
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: The first phase ends
    points: 0
    property: deadlock-freedom
    fairness: strong
    budget: 20000
    scenarios:
      - { each: await(), threads: 2 }
  - name: Nobody leaves the first phase early
    points: 15
    property: safety
    budget: 50000
    scenarios:
      - { each: await(), threads: 2 }
      - { each: await(), threads: 3 }
    requires: [The first phase ends]
  - name: Nobody leaves a later phase early
    points: 20
    property: safety
    budget: 100000
    requires: [The first phase ends]
  - name: Everybody leaves
    points: 25
    property: deadlock-freedom
    fairness: strong
    budget: 100000
    scenarios:
      - { each: await(), threads: 1, repeat: 2 }
      - { each: await(), threads: 2, repeat: 4 }
      - { each: await(), threads: 3, repeat: 3 }
    requires: [Nobody leaves the first phase early]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 50000
    requires: [Nobody leaves a later phase early, Everybody leaves]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { each: await(), threads: 2, repeat: 5 }
      - { each: await(), threads: 4, repeat: 3 }
    requires: [Nobody leaves a later phase early, Everybody leaves]
  - name: Nobody leaves a larger group early
    points: 2
    visibility: hidden
    property: safety
    budget: 20000
    scenarios:
      - { each: await(), threads: 4, repeat: 2 }
      - { each: await(), threads: 5 }
    requires: [Nobody leaves a later phase early, Everybody leaves]
  - name: Everybody leaves a larger group
    points: 3
    visibility: hidden
    property: deadlock-freedom
    fairness: strong
    budget: 20000
    scenarios:
      - { each: await(), threads: 4, repeat: 2 }
      - { each: await(), threads: 5 }
    requires: [Nobody leaves a later phase early, Everybody leaves]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    fairness: strong
    scenarios: []
    reach: {}
    requires: [Nobody leaves a later phase early, Everybody leaves]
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

formatVersion: 1
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: The first phase ends
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { each: await(), threads: 2 }
  - name: Nobody leaves the first phase early
    points: 15
    property: safety
    scenarios:
      - { each: await(), threads: 2 }
      - { each: await(), threads: 3 }
    requires: [The first phase ends]
  - name: Nobody leaves a later phase early
    points: 25
    property: safety
    budget: 200000
    requires: [The first phase ends]
  - name: Everybody leaves
    points: 35
    property: deadlock-freedom
    budget: 200000
    scenarios:
      - { each: await(), threads: 1, repeat: 2 }
      - { each: await(), threads: 2, repeat: 4 }
      - { each: await(), threads: 3, repeat: 3 }
    requires: [Nobody leaves the first phase early]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 200000
    requires: [Nobody leaves a later phase early, Everybody leaves]
  - name: Real threads
    points: 15
    property: safety
    strategy: threads
    budget: 500
    scenarios:
      - { each: await(), threads: 2, repeat: 5 }
      - { each: await(), threads: 4, repeat: 3 }
    requires: [Nobody leaves a later phase early, Everybody leaves]

formatVersion: 1
languages: [typescript, java]
allow: [AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, AtomicMarkableRef, AtomicStampedRef]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One value goes through
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: 2, calls: put(1) take() }
  - name: Order on one thread
    points: 5
    property: safety
    budget: 20000
    scenarios:
      - { args: 2, calls: put(1) put(2) take() put(3) take() put(4) take() take() put(5) take() }
    requires: [One value goes through]
  - name: Order with a producer and a consumer
    points: 20
    property: safety
    budget: 50000
    scenarios:
      - { args: 1, calls: put(1) put(2) put(3) | take() take() take() }
      - { args: 2, calls: put(1) put(2) put(3) put(4) put(5) | take() take() take() take() take() }
    requires: [Order on one thread]
  - name: No deadlock
    points: 15
    property: deadlock-freedom
    budget: 50000
    scenarios:
      - { args: 2, calls: put(1) put(2) take() take() }
      - { args: 1, calls: put(1) put(2) put(3) | take() take() take() }
      - { args: 2, calls: put(1) put(2) put(3) put(4) put(5) | take() take() take() take() take() }
    requires: [Order on one thread]
  - name: No locks
    points: 20
    property: lock-freedom
    mayWait: true
    budget: 20000
    scenarios:
      - { args: 3, calls: put(1) put(2) put(3) | take() take() take() }
      - { args: 1, calls: put(1) put(2) put(3) | take() take() take() }
      - { args: 2, calls: put(1) put(2) put(3) put(4) put(5) | take() take() take() take() take() }
    requires: [Order with a producer and a consumer, No deadlock]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 50000
    scenarios:
      - { args: 1, calls: put(1) put(2) put(3) | take() take() take() }
      - { args: 2, calls: put(1) put(2) put(3) put(4) put(5) | take() take() take() take() take() }
    requires: [No locks]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { args: 2, calls: put(1) put(2) put(3) put(4) put(5) put(6) | take() take() take() take() take() take() }
    requires: [No locks]
  - name: Order in larger rings
    points: 2
    visibility: hidden
    property: safety
    budget: 50000
    scenarios:
      - { args: 3, calls: put(1) put(2) put(3) put(4) put(5) put(6) put(7) put(8) | take() take() take() take() take() take() take() take() }
      - { args: 5, calls: put(1) put(2) put(3) put(4) put(5) put(6) put(7) | take() take() take() take() take() take() take() }
    requires: [No locks]
  - name: No deadlock in larger rings
    points: 3
    visibility: hidden
    property: deadlock-freedom
    budget: 50000
    scenarios:
      - { args: 5, calls: put(1) take() put(2) put(3) put(4) put(5) put(6) take() take() take() take() take() }
      - { args: 3, calls: put(1) put(2) put(3) put(4) put(5) put(6) put(7) put(8) | take() take() take() take() take() take() take() take() }
    requires: [No locks]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { args: [3, 1, 2, 7, 100], threads: 2, roles: [[take()], [put(v)]] }
    requires: [No locks]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: { args: [3, 1, 2, 7, 100], threads: 2, roles: [[put(v)], [take()]] }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { args: [3, 1, 2, 7, 100], threads: 2, roles: [[put(v)], [take()]] }
    requires: [Right at full size]

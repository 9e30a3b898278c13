formatVersion: 1
languages: [typescript, java]
allow: [BinarySemaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread acquires and releases
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: 1, calls: acquire() release() acquire() }
  - name: One permit admits one thread
    points: 15
    property: safety
    budget: 30000
    scenarios:
      - { args: 1, each: acquire() release(), threads: 2, rounds: true }
      - { args: 1, each: acquire() release(), threads: 3 }
    requires: [One thread acquires and releases]
  - name: Permits are counted
    points: 15
    property: safety
    budget: 30000
    scenarios:
      - { args: 0, calls: acquire() | acquire() | release() }
      - { args: 2, calls: acquire() | acquire() | acquire() }
      - { args: 2, each: acquire() release() acquire(), threads: 3 }
      - { args: 0, calls: release() release() acquire() | acquire() acquire() }
    requires: [One thread acquires and releases]
  - name: No deadlock or lost wake-up
    points: 20
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: 0, calls: acquire() | release() }
      - { args: 3, calls: acquire() acquire() | acquire() }
      - { args: 1, calls: release() release() acquire() acquire() acquire() }
      - { args: 1, each: acquire() release(), threads: 2, rounds: true }
      - { args: 1, each: acquire() release(), threads: 3 }
    requires: [One permit admits one thread, Permits are counted]
  - name: Waiting threads sleep
    points: 10
    property: no-busy-waiting
    budget: 20000
    scenarios:
      - { args: 0, calls: acquire() | acquire() | release() }
      - { args: 1, each: acquire() release(), threads: 2 }
    requires: [One permit admits one thread, Permits are counted, No deadlock or lost wake-up]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 30000
    scenarios:
      - { args: 1, each: acquire() release(), threads: 2, repeat: 2 }
      - { args: 2, each: acquire() release(), threads: 2 }
      - { args: 0, calls: acquire() | acquire() | release() release() }
    requires: [One permit admits one thread, Permits are counted, No deadlock or lost wake-up]
  - name: Every release counts
    points: 5
    visibility: hidden
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { args: 0, calls: acquire() | acquire() | release() release() }
      - { args: 0, calls: acquire() | acquire() | release() | release() }
      - { args: 0, calls: acquire() acquire() | acquire() | release() release() release() }
      - { args: 0, calls: acquire() | acquire() | acquire() | release() release() release() }
      - { args: 2, each: acquire() release(), threads: 3 }
    requires: [One permit admits one thread, Permits are counted, No deadlock or lost wake-up]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { args: 1, each: acquire() release(), threads: 2, repeat: 3 }
      - { args: 2, each: acquire() release(), threads: 4 }
    requires: [One permit admits one thread, Permits are counted, No deadlock or lost wake-up]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { args: [1, 0, 2, 100], operations: [release(), acquire(), acquire() release()], size: 2000 }
    requires: [One permit admits one thread, Permits are counted, No deadlock or lost wake-up]
  - name: Waiting threads sleep at full size
    points: 2
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach: { args: [1, 0, 2, 100], operations: [release(), acquire(), acquire() release()], size: 2000 }
    requires: [No hang at full size, Waiting threads sleep]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: { args: [1, 0, 2, 100], operations: [release(), acquire(), acquire() release()], size: 2000 }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { args: [1, 0, 2, 100], operations: [release(), acquire(), acquire() release()], size: 2000 }
    requires: [Right at full size]

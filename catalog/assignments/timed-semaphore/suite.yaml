formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition]
# The tests know that time is over by the clock, which `awaitNanos` would let a solution do without.
withhold: [ReentrantLock]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread acquires and releases
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: 1, calls: acquire() release() acquire() }
  - name: Permits are counted
    points: 5
    property: safety
    budget: 15000
    scenarios:
      - { args: 1, each: acquire() release(), threads: 3 }
      - { args: 2, calls: acquire() | acquire() | acquire() }
      - { args: 0, calls: acquire() | acquire() | release() }
    requires: [One thread acquires and releases]
  - name: No deadlock or lost wake-up
    points: 5
    property: deadlock-freedom
    budget: 15000
    scenarios:
      - { args: 1, each: acquire() release(), threads: 3 }
      - { args: 0, calls: acquire() | acquire() | release() release() }
    requires: [Permits are counted]
  - name: A wait times out when its time is over
    points: 15
    property: deadlock-freedom
    driver: times-out
    inputs: ["0", "50", "3600000", "5000000"]
    budget: 15000
    requires: [No deadlock or lost wake-up]
  - name: An interrupted thread does not wait
    points: 5
    property: deadlock-freedom
    driver: already-interrupted
    inputs: ["false", "true"]
    budget: 15000
    requires: [A wait times out when its time is over]
  - name: An interrupt ends a wait
    points: 10
    property: deadlock-freedom
    driver: interrupts-sleepers
    inputs: ["2", "3"]
    budget: 15000
    requires: [A wait times out when its time is over]
  - name: A time-out wastes no permit
    points: 15
    property: deadlock-freedom
    driver: gives-up
    inputs: ["true, 0, 0", "true, 0, 1"]
    budget: 15000
    requires: [A wait times out when its time is over]
  - name: An interrupt wastes no permit
    points: 15
    property: deadlock-freedom
    driver: gives-up
    inputs: ["false, 1, 0", "false, 1, 1", "false, 2, 1"]
    budget: 15000
    requires: [A wait times out when its time is over, An interrupt ends a wait]
  - name: Waiting threads sleep
    points: 2
    property: no-busy-waiting
    budget: 15000
    scenarios:
      - { args: 0, calls: acquire() | acquire() | release() }
    requires: [No deadlock or lost wake-up, A wait times out when its time is over]
  - name: Threads with a time-out sleep too
    points: 1
    property: no-busy-waiting
    driver: waits-long
    budget: 2000
    requires: [Waiting threads sleep]
  - name: No data races
    points: 7
    property: race-freedom
    driver: gives-up
    inputs: ["true, 1, 0", "false, 2, 1"]
    budget: 15000
    requires: [A wait times out when its time is over, An interrupt ends a wait]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    driver: gives-up
    inputs: ["false, 2, 3"]
    strategy: threads
    budget: 100
    requires: [A time-out wastes no permit, An interrupt wastes no permit]
  - name: A time-out, an interrupt and a permit at once
    points: 5
    visibility: hidden
    property: deadlock-freedom
    driver: gives-up
    inputs: ["true, 1, 0", "true, 2, 0", "true, 1, 1", "true, 2, 1"]
    budget: 15000
    requires: [A time-out wastes no permit, An interrupt wastes no permit]
  - name: Many waiters are interrupted
    points: 2
    visibility: hidden
    property: deadlock-freedom
    driver: interrupts-sleepers
    inputs: ["11"]
    strategy: random
    budget: 300
    requires: [An interrupt ends a wait]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { args: [1, 0, 2, 100], operations: [release(), acquire(), acquire() release()], size: 2000 }
    requires: [No deadlock or lost wake-up, A wait times out when its time is over]
  - name: Right at full size
    points: 3
    visibility: hidden
    property: safety
    scenarios: []
    reach: { args: [1, 0, 2, 100], operations: [release(), acquire(), acquire() release()], size: 2000 }
    requires: [No hang at full size]
  - name: No races at full size
    points: 2
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { args: [1, 0, 2, 100], operations: [release(), acquire(), acquire() release()], size: 2000 }
    requires: [Right at full size]

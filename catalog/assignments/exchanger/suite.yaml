formatVersion: 1
languages: [typescript, java]
allow: [AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, AtomicMarkableRef, AtomicStampedRef]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: Two threads meet
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: exchange(1) | exchange(2) }
  - name: Two threads swap their values
    points: 15
    property: safety
    budget: 30000
    scenarios:
      - { calls: exchange(1) }
      - { calls: exchange(1) | exchange(2) }
      - { calls: exchange(1) exchange(2) exchange(3) | exchange(4) exchange(5) exchange(6) }
    requires: [Two threads meet]
  - name: More threads swap in pairs
    points: 15
    property: safety
    budget: 30000
    requires: [Two threads meet]
  - name: Every pair finishes
    points: 20
    property: deadlock-freedom
    budget: 30000
    requires: [Two threads swap their values]
  - name: Any values can be swapped
    points: 2
    visibility: hidden
    property: safety
    budget: 30000
    scenarios:
      - { calls: exchange(0) exchange(-1) exchange(1) | exchange(2) exchange(0) exchange(-1) }
      - { calls: exchange(1) exchange(1) | exchange(1) exchange(2) }
      - { calls: exchange(0) exchange(1) | exchange(0) | exchange(1) }
    requires: [Two threads swap their values, Every pair finishes]
  - name: No value leaves a thread stuck
    points: 3
    visibility: hidden
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { calls: exchange(0) exchange(-1) exchange(1) | exchange(2) exchange(0) exchange(-1) }
      - { calls: exchange(1) exchange(1) | exchange(1) exchange(2) }
      - { calls: exchange(0) exchange(1) | exchange(0) | exchange(1) }
    requires: [Two threads swap their values, Every pair finishes, Any values can be swapped]
  - name: No locks
    points: 10
    property: lock-freedom
    mayWait: true
    # A stopped thread may hold up its own partner, and those that come after a swap it has yet to notice.
    running: 3
    budget: 30000
    scenarios:
      - { calls: exchange(1) | exchange(2) | exchange(3) | exchange(4) }
    requires: [More threads swap in pairs, Every pair finishes]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 30000
    scenarios:
      - { calls: exchange(1) exchange(2) | exchange(3) exchange(4) }
      - { calls: exchange(1) | exchange(2) | exchange(3) | exchange(4) }
    requires: [Two threads swap their values, Every pair finishes]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { calls: exchange(1) exchange(2) exchange(3) | exchange(4) exchange(5) exchange(6) }
      - { each: exchange(i + 1), threads: 4 }
    requires: [More threads swap in pairs, Every pair finishes]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: {}
    requires: [More threads swap in pairs, Every pair finishes]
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

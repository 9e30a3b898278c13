formatVersion: 1
languages: [typescript, java]
allow: [AtomicInt.get, AtomicInt.set, AtomicInt.compareAndSet, AtomicIntArray.get, AtomicIntArray.set, AtomicIntArray.compareAndSet, AtomicRef.get, AtomicRef.set, AtomicRef.compareAndSet]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: Calls return on one thread
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: "7", calls: "validate() storeConditional(1) loadLinked() validate() validate() storeConditional(2) validate() storeConditional(3) loadLinked() store(4) storeConditional(5) loadLinked() loadLinked() storeConditional(0) loadLinked()" }
  - name: Links on one thread
    points: 5
    property: safety
    budget: 20000
    scenarios:
      - { args: "7", calls: "validate() storeConditional(1) loadLinked() validate() validate() storeConditional(2) validate() storeConditional(3) loadLinked() store(4) storeConditional(5) loadLinked() loadLinked() storeConditional(0) loadLinked()" }
      - { args: "0", calls: "validate() storeConditional(1) loadLinked()" }
    requires: [Calls return on one thread]
  - name: Linearizable
    points: 15
    property: safety
    budget: 20000
    requires: [Links on one thread]
  - name: A value that comes back breaks the link
    points: 20
    property: safety
    budget: 20000
    scenarios:
      - { calls: "loadLinked() validate() storeConditional(2) | loadLinked() storeConditional(1) loadLinked() storeConditional(0)" }
      - { calls: "loadLinked() validate() storeConditional(2) | store(0) loadLinked()" }
      - { calls: "loadLinked() storeConditional(0) validate() | loadLinked() storeConditional(0) validate()" }
      - { calls: "loadLinked() validate() storeConditional(2) | store(1) store(0) | store(1) loadLinked()" }
      - { calls: "store(1) loadLinked() validate() storeConditional(2) | store(1)" }
    requires: [Linearizable]
  - name: Lock-free
    points: 20
    property: lock-freedom
    budget: 20000
    requires: [Linearizable, A value that comes back breaks the link]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 20000
    requires: [Linearizable, A value that comes back breaks the link]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - { each: loadLinked() storeConditional(i) loadLinked() validate() store(0), threads: 3 }
    requires: [Linearizable, A value that comes back breaks the link]
  - name: A link stays broken
    points: 5
    visibility: hidden
    property: safety
    budget: 60000
    scenarios:
      # A stamp that wraps is back where it was after a power of two of writes.
      - { calls: "loadLinked() (store(0)) * 256 validate() storeConditional(1)" }
      - { calls: "loadLinked() ((store(0)) * 1024 validate()) * 8 storeConditional(1)" }
    requires: [A value that comes back breaks the link]
  - name: Extreme values and many threads
    points: 5
    visibility: hidden
    property: safety
    budget: 20000
    scenarios:
      - { args: "-100000", calls: "loadLinked() storeConditional(100000) loadLinked() storeConditional(-1) loadLinked() store(-100000) loadLinked()" }
      - { args: "100000", calls: "loadLinked() storeConditional(1) | | | | | | | | loadLinked() validate() | | | loadLinked() storeConditional(-1) loadLinked()" }
    requires: [A value that comes back breaks the link]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: lock-freedom
    scenarios: []
    reach: { values: [-100000, 100000] }
    requires: [Lock-free]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: { values: [-100000, 100000] }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { values: [-100000, 100000] }
    requires: [Right at full size]

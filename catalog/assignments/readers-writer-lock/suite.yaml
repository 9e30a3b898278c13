formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread reads and writes
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: readLock() readUnlock() writeLock() writeUnlock() readLock() readUnlock() }
  - name: A writer is alone
    points: 15
    property: safety
    budget: 30000
    scenarios:
      - { calls: readLock() readUnlock() writeLock() writeUnlock() | writeLock() writeUnlock() readLock() readUnlock() }
      - { calls: readLock() readUnlock() | readLock() readUnlock() | writeLock() writeUnlock() }
      - { calls: readLock() readUnlock() | writeLock() writeUnlock() | writeLock() writeUnlock() }
      - { calls: writeLock() writeUnlock() | writeLock() writeUnlock() | writeLock() writeUnlock() }
    requires: [One thread reads and writes]
  - name: No deadlock or lost wake-up
    points: 10
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { calls: readLock() readUnlock() writeLock() writeUnlock() | writeLock() writeUnlock() readLock() readUnlock() }
      - { calls: readLock() readUnlock() | readLock() readUnlock() | writeLock() writeUnlock() }
      - { calls: readLock() readUnlock() | writeLock() writeUnlock() | writeLock() writeUnlock() }
    requires: [A writer is alone]
  - name: Readers share
    points: 10
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: readLock() | readLock() | readLock() }
      - { calls: readLock() | readLock() readUnlock() readLock() readUnlock() }
    reach: { operations: [readLock()], rounds: 1 }
    requires: [A writer is alone]
  - name: Writers do not starve
    points: 15
    property: starvation-freedom
    forever: true
    methods: [writeLock, writeUnlock]
    budget: 50000
    scenarios:
      - { calls: writeLock() writeUnlock() | writeLock() writeUnlock() }
      - { calls: readLock() readUnlock() | readLock() readUnlock() | writeLock() writeUnlock() }
    requires: [No deadlock or lost wake-up, Readers share]
  - name: Readers do not starve
    points: 15
    property: starvation-freedom
    forever: true
    methods: [readLock, readUnlock]
    budget: 50000
    scenarios:
      - { calls: readLock() readUnlock() | readLock() readUnlock() }
      - { calls: readLock() readUnlock() | writeLock() writeUnlock() | writeLock() writeUnlock() }
    requires: [No deadlock or lost wake-up, Readers share]
  - name: No data races
    points: 5
    property: race-freedom
    budget: 30000
    scenarios:
      - { calls: readLock() readUnlock() writeLock() writeUnlock() | writeLock() writeUnlock() readLock() readUnlock() }
      - { calls: readLock() readUnlock() | readLock() readUnlock() | writeLock() writeUnlock() }
    requires: [No deadlock or lost wake-up, Readers share]
  - name: Readers that waited share too
    points: 5
    visibility: hidden
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { calls: writeLock() writeUnlock() | readLock() | readLock() }
      - { calls: writeLock() writeUnlock() readLock() | readLock() }
    requires: [No deadlock or lost wake-up, Readers share]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { each: readLock() readUnlock() writeLock() writeUnlock(), threads: 2, repeat: 2 }
      - { calls: readLock() readUnlock() | readLock() readUnlock() | writeLock() writeUnlock() | writeLock() writeUnlock() }
    requires: [No deadlock or lost wake-up, Readers share]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: {}
    requires: [No deadlock or lost wake-up, Readers share]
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

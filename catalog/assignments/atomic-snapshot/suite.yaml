formatVersion: 1
languages: [typescript, java]
allow: [AtomicRef.get, AtomicRef.set, AtomicInt.get, AtomicInt.set, AtomicBool.get, AtomicBool.set, AtomicIntArray.get, AtomicIntArray.set]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: Calls return on one thread
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - calls: scan() update(1) scan() |
  - name: A snapshot on one thread
    points: 5
    property: safety
    budget: 20000
    scenarios:
      - calls: scan() update(1) scan() update(-2) update(2) scan() update(0) scan()
      - calls: "| scan() update(4) scan() |"
    requires: [Calls return on one thread]
  - name: Linearizable
    points: 20
    property: safety
    budget: 30000
    requires: [Calls return on one thread]
  - name: Wait-free
    points: 30
    property: wait-freedom
    budget: 5000
    scenarios:
      - calls: update(1) scan() | update(2) scan()
      - calls: update(1) update(2) | scan()
        forever: true
      - calls: update(1) update(2) | update(3) update(4)
        forever: true
      - calls: scan() | | update(1) update(2)
        forever: true
    requires: [Linearizable]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 20000
    scenarios:
      - calls: update(1) update(2) update(3) | scan() scan()
      - calls: update(1) scan() | update(2) scan()
    requires: [Linearizable]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - calls: update(1) update(2) scan() update(3) | update(4) scan() update(5) update(6) | scan() scan() scan()
    requires: [Linearizable]
  - name: Linearizable when updates keep coming
    points: 10
    visibility: hidden
    property: safety
    budget: 60000
    scenarios:
      - calls: update(1) update(2) | update(3) update(4) scan()
      - calls: update(1) update(0) update(1) | update(1) update(0) update(1) | scan()
      - calls: update(1) update(2) | update(3) scan() | update(4)
      - calls: scan() | update(1) update(2) | update(3)
    requires: [Wait-free]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: wait-freedom
    scenarios: []
    reach: {}
    requires: [Wait-free]
  - name: Right at full size
    points: 4
    visibility: hidden
    property: safety
    scenarios: []
    reach: {}
    requires: [No hang at full size]
  - name: Right in further runs at full size
    points: 1
    visibility: hidden
    property: safety
    seed: 2
    scenarios: []
    reach: {}
    requires: [Right at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: {}
    requires: [Right at full size]

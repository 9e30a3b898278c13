formatVersion: 1
languages: [typescript, java]
allow: [AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, AtomicMarkableRef, AtomicStampedRef]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One value goes through
    points: 0
    property: deadlock-freedom
    budget: 5000
    scenarios:
      - { args: 2, calls: put(1) take() }
  - name: Order with a producer and a consumer
    points: 10
    property: safety
    budget: 10000
    scenarios:
      - { args: 2, calls: put(1) put(2) take() put(0) take() put(4) take() take() put(5) take() }
      - { args: 1, calls: put(1) put(2) put(3) | take() take() take() }
      - { args: 2, calls: put(1) put(2) put(3) put(4) put(5) | take() take() take() take() take() }
    requires: [One value goes through]
  - name: No deadlock and no locks
    points: 10
    property: lock-freedom
    mayWait: true
    budget: 10000
    scenarios:
      - { args: 2, calls: put(1) put(2) take() take() }
      - { args: 1, calls: put(1) put(2) put(3) | take() take() take() }
      - { args: 2, calls: put(1) put(2) put(3) put(4) put(5) | take() take() take() take() take() }
    requires: [Order with a producer and a consumer]
  - name: No data races
    points: 5
    property: race-freedom
    budget: 10000
    scenarios:
      - { args: 1, calls: put(1) put(2) put(3) | take() take() take() }
      - { args: 2, calls: put(1) put(2) put(3) put(4) put(5) | take() take() take() take() take() }
    requires: [No deadlock and no locks]
  # Each input goes round the ring more than once, so that a slot is handed back too.
  - name: Objects are handed over
    points: 25
    property: deadlock-freedom
    memory: c11
    driver: sends-parcels
    inputs: ["1, 3", "2, 4"]
    threads: 2
    budget: 3000
    requires: [No data races]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 100
    scenarios:
      - { args: 2, calls: put(1) put(2) put(3) put(4) put(5) put(6) | take() take() take() take() take() take() }
    requires: [Objects are handed over]
  - name: No seq_cst
    points: 20
    property: deadlock-freedom
    memory: c11
    withhold: [seq_cst]
    driver: sends-parcels
    inputs: ["1, 2", "2, 3"]
    threads: 2
    budget: 2000
    requires: [Objects are handed over]
  - name: Objects are handed over in larger rings
    points: 10
    visibility: hidden
    property: deadlock-freedom
    memory: c11
    driver: sends-parcels
    inputs: ["3, 10", "8, 20"]
    threads: 2
    strategy: random
    budget: 20
    requires: [Objects are handed over]
  - name: No seq_cst in larger rings
    points: 5
    visibility: hidden
    property: deadlock-freedom
    memory: c11
    withhold: [seq_cst]
    driver: sends-parcels
    inputs: ["5, 20"]
    threads: 2
    strategy: random
    budget: 10
    requires: [No seq_cst, Objects are handed over in larger rings]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { args: [3, 1, 2, 7, 100], threads: 2, roles: [[take()], [put(v)]] }
    requires: [Objects are handed over]
  - name: Right at full size
    points: 3
    visibility: hidden
    property: safety
    scenarios: []
    reach: { args: [3, 1, 2, 7, 100], threads: 2, roles: [[put(v)], [take()]] }
    requires: [No hang at full size]
  - name: No races at full size
    points: 2
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { args: [3, 1, 2, 7, 100], threads: 2, roles: [[put(v)], [take()]] }
    requires: [Right at full size]

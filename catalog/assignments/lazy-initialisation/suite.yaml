formatVersion: 1
languages: [typescript, java]
allow: [AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, AtomicMarkableRef, AtomicStampedRef]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: Calls return on one thread
    points: 0
    property: deadlock-freedom
    budget: 5000
    scenarios:
      - calls: get(() => 1) get(() => 2)
  - name: Every call gets the same value
    points: 5
    property: safety
    budget: 10000
    requires: [Calls return on one thread]
  - name: The value is made once
    points: 10
    property: deadlock-freedom
    driver: shares-settings
    inputs: ["2, 0, 2, 0", "3, 0, 1, 0", "1, 1, 2, 0"]
    threads: 3
    budget: 10000
    requires: [Every call gets the same value]
  # Only one get() can find the cell empty, so none has a reason to wait.
  - name: No lock once it is made
    points: 10
    property: wait-freedom
    methods: [get]
    budget: 10000
    scenarios:
      - calls: get(() => 1) get(() => 2) | await() get(() => 3)
    requires: [The value is made once]
  - name: No data races
    points: 5
    property: race-freedom
    budget: 10000
    requires: [The value is made once]
  - name: The value is published
    points: 25
    property: deadlock-freedom
    memory: c11
    driver: shares-settings
    inputs: ["2, 0, 1, 0", "1, 1, 1, 0", "3, 0, 1, 0"]
    threads: 3
    budget: 3000
    requires: [No data races]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    driver: shares-settings
    inputs: ["3, 1, 3, 5"]
    threads: 4
    strategy: threads
    budget: 50
    requires: [The value is published]
  - name: No seq_cst
    points: 20
    property: deadlock-freedom
    memory: c11
    withhold: [seq_cst]
    driver: shares-settings
    inputs: ["2, 0, 1, 0", "1, 1, 1, 0"]
    threads: 2
    budget: 2000
    requires: [The value is published, No lock once it is made]
  - name: The value is published to many threads
    points: 10
    visibility: hidden
    property: deadlock-freedom
    memory: c11
    driver: shares-settings
    inputs: ["3, 1, 3, 3", "10, 2, 1, 3"]
    threads: 12
    strategy: random
    budget: 15
    requires: [The value is published]
  - name: Callers wait for a slow make
    points: 5
    visibility: hidden
    property: deadlock-freedom
    driver: shares-settings
    inputs: ["2, 1, 1, 1500", "10, 2, 10, 5"]
    threads: 12
    strategy: random
    budget: 10
    requires: [The value is published]
  - name: No seq_cst among many threads
    points: 5
    visibility: hidden
    property: deadlock-freedom
    memory: c11
    withhold: [seq_cst]
    driver: shares-settings
    inputs: ["3, 1, 2, 30"]
    threads: 4
    strategy: random
    budget: 10
    requires: [No seq_cst, The value is published to many threads]

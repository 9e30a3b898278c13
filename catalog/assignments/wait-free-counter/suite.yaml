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
      - calls: get() increment() get()
  - name: A counter on one thread
    points: 5
    property: safety
    budget: 20000
    scenarios:
      - calls: get() increment() get() increment() increment() get() get()
    requires: [Calls return on one thread]
  - name: Linearizable
    points: 20
    property: safety
    budget: 30000
    requires: [Calls return on one thread]
  - name: Increments are wait-free
    points: 20
    property: wait-freedom
    methods: [increment]
    budget: 5000
    scenarios:
      - calls: increment() | increment()
        forever: true
      - calls: increment() | increment() | get()
        forever: true
    requires: [Linearizable]
  - name: Reads are wait-free
    points: 15
    property: wait-freedom
    methods: [get]
    budget: 5000
    scenarios:
      - calls: get() | increment()
        forever: true
      - calls: increment() | increment() | get()
        forever: true
    requires: [Linearizable]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 30000
    requires: [Linearizable]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - threads: 4
        each: increment() increment() get()
    requires: [Linearizable]
  - name: Linearizable with more threads and calls
    points: 5
    visibility: hidden
    property: safety
    random: { count: 3, threads: 3, operations: 3 }
    budget: 20000
    scenarios:
      - calls: increment() get() | increment() increment() increment() increment() increment() get()
      - calls: increment() | increment() | get() | get() get()
      - calls: increment() get() | | | | increment() get() | | | | increment() get()
      - calls: "| increment() get() | increment() get() | | | | increment() get()"
    requires: [Increments are wait-free]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: wait-freedom
    scenarios: []
    reach: {}
    requires: [Increments are wait-free, Reads are wait-free]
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

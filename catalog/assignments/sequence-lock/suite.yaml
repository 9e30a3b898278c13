formatVersion: 1
languages: [typescript, java]
# With an atomic reference, a writer could swap in a new array, and there would be nothing to tear.
allow: [AtomicBool, AtomicInt, AtomicIntArray]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: Calls return on one thread
    points: 0
    property: deadlock-freedom
    budget: 5000
    scenarios:
      - calls: read() write(1, 2, 3) read() write(4, 5, 6)
  - name: No torn reads
    points: 10
    property: safety
    budget: 10000
    requires: [Calls return on one thread]
  - name: No deadlock
    points: 5
    property: deadlock-freedom
    budget: 10000
    requires: [No torn reads]
  - name: Readers hold up no writer
    points: 5
    property: wait-freedom
    methods: [write]
    budget: 10000
    scenarios:
      - calls: write(1, 2, 3) write(4, 5, 6) write(7, 8, 9) | read() read()
    requires: [No deadlock]
  - name: No data races
    points: 5
    property: race-freedom
    budget: 10000
    requires: [Readers hold up no writer]
  - name: No torn reads on weak memory
    points: 25
    property: safety
    memory: c11
    budget: 3000
    scenarios:
      - calls: write(1, 2, 3) | read()
      - calls: write(1, 2, 3) write(4, 5, 6) | read()
      - calls: write(1, 2, 3) read() | write(4, 5, 6)
    requires: [No data races]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 100
    scenarios:
      - calls: write(1, 2, 3) write(4, 5, 6) | write(7, 8, 9) read() | read() read() | read() read()
    requires: [No torn reads on weak memory]
  - name: No seq_cst
    points: 20
    property: deadlock-freedom
    memory: c11
    withhold: [seq_cst]
    budget: 2000
    scenarios:
      - calls: write(1, 2, 3) | read()
      - calls: write(1, 2, 3) | write(4, 5, 6)
    requires: [No torn reads on weak memory]
  - name: No torn reads among many threads
    points: 7
    visibility: hidden
    property: safety
    memory: c11
    strategy: random
    budget: 30
    scenarios:
      - calls: write(1, 2, 3) write(4, 5, 6) read() | write(7, 8, 9) read() | read() read() | read() write(10, 11, 12)
    requires: [No torn reads on weak memory]
  - name: No hang on weak memory
    points: 3
    visibility: hidden
    property: deadlock-freedom
    memory: c11
    budget: 2000
    scenarios:
      - calls: write(1, 2, 3) read() | write(4, 5, 6)
    requires: [No torn reads on weak memory]
  - name: No seq_cst among many threads
    points: 5
    visibility: hidden
    property: safety
    memory: c11
    withhold: [seq_cst]
    strategy: random
    budget: 15
    scenarios:
      - { each: "write(i, i, i) read()", threads: 4 }
    requires: [No seq_cst, No torn reads among many threads, No hang on weak memory]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { values: [-1000000000, 1000000000] }
    requires: [No torn reads on weak memory]
  - name: Right at full size
    points: 3
    visibility: hidden
    property: safety
    scenarios: []
    reach: { values: [-1000000000, 1000000000] }
    requires: [No hang at full size]
  - name: No races at full size
    points: 2
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { values: [-1000000000, 1000000000] }
    requires: [Right at full size]

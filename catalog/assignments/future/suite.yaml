formatVersion: 1
languages: [typescript, java]
withhold: [CompletableFuture, FutureTask]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread completes and gets
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: isDone() complete(1) get() get() complete(2) isDone() }
  - name: get() waits for the value
    points: 15
    property: safety
    budget: 30000
    scenarios:
      - { calls: isDone() complete(1) isDone() get() get() }
      - { calls: complete(1) | get() | get() }
      - { calls: complete(-1) | isDone() get() isDone() }
    requires: [One thread completes and gets]
  - name: The first value wins
    points: 15
    property: safety
    budget: 30000
    scenarios:
      - { calls: complete(1) get() | complete(2) get() }
      - { calls: complete(0) complete(1) get() isDone() }
      - { calls: complete(-1) complete(1) get() }
      - { calls: complete(1) | complete(1) | get() }
      - { calls: complete(1) | complete(2) | get() get() }
    requires: [One thread completes and gets]
  - name: Every waiter wakes
    points: 20
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { calls: complete(0) | get() get() }
      - { calls: complete(-1) | get() isDone() | get() }
      - { calls: complete(1) get() | complete(2) | get() }
      - { calls: complete(1) | get() | get() | get() }
      - { calls: get() | isDone() isDone() }
    requires: [get() waits for the value]
  - name: Waiting threads sleep
    points: 10
    property: no-busy-waiting
    budget: 20000
    scenarios:
      - { calls: complete(1) | complete(2) isDone() | get() }
    requires: [get() waits for the value, Every waiter wakes]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 30000
    requires: [get() waits for the value, Every waiter wakes]
  - name: All threads agree on when it is done
    points: 5
    visibility: hidden
    property: safety
    random: { count: 4, threads: 3, operations: 2 }
    budget: 30000
    scenarios:
      - { calls: complete(1) | complete(2) isDone() }
      - { calls: complete(1) | get() isDone() | isDone() complete(2) }
      - { calls: complete(1) | isDone() isDone() | get() isDone() }
    requires: [get() waits for the value, The first value wins, Every waiter wakes]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { calls: complete(1) get() | complete(2) get() }
      - { calls: get() isDone() | get() | complete(1) | complete(2) get() }
    requires: [get() waits for the value, The first value wins, Every waiter wakes]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { rounds: 300, retries: 100 }
    requires: [get() waits for the value, The first value wins, Every waiter wakes]
  - name: Waiting threads sleep at full size
    points: 2
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach: { rounds: 300, retries: 100 }
    requires: [No hang at full size, Waiting threads sleep]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: { rounds: 300, retries: 100 }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { rounds: 300, retries: 100 }
    requires: [Right at full size]

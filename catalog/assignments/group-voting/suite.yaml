formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One group votes
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: vote(true) | vote(false) }
  - name: A vote waits for its group
    points: 5
    property: safety
    budget: 20000
    scenarios:
      - { args: "n, 1", calls: vote(true) vote(false) | vote(true) }
      - { calls: vote(true) vote(true) | vote(false) }
      - { args: "n, 3", calls: vote(true) | vote(false) | vote(true) }
    requires: [One group votes]
  - name: Each group gets its own tally
    points: 15
    property: safety
    budget: 20000
    requires: [A vote waits for its group]
  - name: No deadlock or lost wake-up
    points: 10
    property: deadlock-freedom
    budget: 20000
    requires: [A vote waits for its group]
  - name: A failed quorum lets everyone go
    points: 15
    property: deadlock-freedom
    budget: 20000
    scenarios: &resignations
      - { calls: vote(true) resign() | vote(false) vote(true) vote(true) }
      - { calls: vote(true) resign() | vote(false) resign() | vote(true) vote(false) resign() }
      - { calls: resign() | vote(true) resign() | vote(true) vote(false) }
      - { args: "n, 3", calls: vote(true) resign() | vote(true) vote(false) | vote(false) vote(true) }
      - { args: "n, 3", calls: resign() | resign() | vote(true) | vote(false) }
    requires: [Each group gets its own tally, No deadlock or lost wake-up]
  - name: A full group keeps its result
    points: 15
    property: safety
    budget: 20000
    scenarios: *resignations
    requires: [A failed quorum lets everyone go]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    budget: 10000
    scenarios:
      - { calls: vote(true) resign() | vote(false) | vote(true) }
    requires: [No deadlock or lost wake-up]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 20000
    scenarios:
      - { calls: vote(true) vote(false) resign() | vote(false) resign() | vote(true) vote(true) }
      - { calls: resign() | resign() | vote(true) }
    requires: [No deadlock or lost wake-up]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - { calls: vote(true) vote(true) resign() | vote(false) vote(false) resign() | vote(true) resign() | vote(false) vote(true) resign() }
    requires: [A full group keeps its result]
  # A member resigns only once, so here each thread makes one call. The longer runs below have only votes.
  - name: A large quorum fails without a hang
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: &one-call-each { args: ["n, n", "n, n - 1", "n, 2"], rounds: 1 }
    requires: [A full group keeps its result]
  - name: A large quorum fails only when it must
    points: 2
    visibility: hidden
    property: safety
    scenarios: []
    reach: *one-call-each
    requires: [A large quorum fails without a hang]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: &full-size { args: ["n, 2", "n, n", "n, 1"], operations: [vote(true), vote(false)] }
    requires: [Each group gets its own tally, No deadlock or lost wake-up]
  - name: Waiting threads sleep at full size
    points: 2
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach: *full-size
    requires: [No hang at full size, Waiting threads sleep]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: *full-size
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: *full-size
    requires: [Right at full size]

formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread uses the bank
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: "transfer(0, 1, 2) transfer(0, 1, 2) balance(0) audit() transfer(1, 0, 1)" }
  - name: Transfers are atomic
    points: 15
    property: safety
    budget: 30000
    scenarios:
      - { calls: "transfer(0, 1, 3) transfer(0, 1, 1) transfer(1, 1, 2) transfer(0, 0, 1) balance(0) balance(1)" }
      - { calls: "transfer(0, 1, 2) balance(0) | transfer(0, 2, 2) balance(2)" }
      - { calls: "transfer(0, 2, 1) balance(2) | transfer(1, 2, 2) balance(2)" }
      - { calls: "transfer(0, 1, 2) balance(0) | transfer(1, 0, 4) balance(1)" }
    requires: [One thread uses the bank]
  - name: An audit sees one instant
    points: 15
    property: safety
    budget: 30000
    scenarios:
      - { calls: "transfer(0, 1, 1) transfer(1, 0, 2) | audit() audit()" }
      - { calls: "transfer(0, 1, 1) | transfer(2, 1, 2) | audit()" }
    requires: [One thread uses the bank]
  - name: No deadlock or livelock
    points: 15
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { calls: "transfer(1, 1, 1) transfer(1, 1, 9) balance(1)" }
      - { calls: "transfer(0, 1, 1) | transfer(1, 0, 2) | audit()" }
      - { calls: "transfer(0, 1, 1) | transfer(1, 2, 2) | transfer(2, 0, 3)" }
      - { calls: "transfer(2, 0, 9) transfer(2, 1, 1) | audit() | audit() balance(2)" }
    requires: [Transfers are atomic]
  - name: Separate accounts do not wait for each other
    points: 20
    property: obstruction-freedom
    budget: 20000
    scenarios:
      - { args: "[3, 3, 3, 3]", calls: "transfer(0, 1, 1) balance(1) | transfer(3, 2, 1) balance(2)" }
      - { args: "[3, 3, 3, 3, 3]", calls: "transfer(0, 2, 1) | transfer(3, 1, 9) | balance(4)" }
      - args: "[3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3]"
        calls: transfer(0, 1, 1) transfer(2, 3, 1) transfer(4, 5, 1) | transfer(6, 7, 1) transfer(8, 9, 1) transfer(11, 10, 1)
    requires: [Transfers are atomic, No deadlock or livelock]
  - name: No data races
    points: 5
    property: race-freedom
    budget: 30000
    requires: [Transfers are atomic, No deadlock or livelock]
  - name: No transfer is seen half done
    points: 5
    visibility: hidden
    property: safety
    random: { count: 4, threads: 2, operations: 3 }
    budget: 30000
    scenarios:
      - { calls: "transfer(0, 2, 1) | audit()" }
      - { calls: "transfer(2, 0, 1) | audit()" }
      - { calls: "transfer(0, 1, 1) | balance(0) balance(1) balance(0)" }
      - { calls: "transfer(1, 0, 1) | balance(0) balance(1) balance(0)" }
      - { args: "[3, 3, 3, 3]", calls: "transfer(0, 1, 1) transfer(2, 3, 1) | audit()" }
      - { calls: "transfer(0, 1, 2) | transfer(0, 2, 2) transfer(1, 2, 5)" }
      - { calls: "transfer(0, 0, 2) | balance(0) | transfer(0, 1, 3)" }
    requires: [Transfers are atomic, An audit sees one instant, No deadlock or livelock]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { calls: "transfer(0, 1, 2) audit() transfer(2, 0, 1) | transfer(1, 0, 1) transfer(0, 2, 3) audit()" }
      - { calls: "transfer(0, 1, 1) | transfer(1, 2, 2) | transfer(2, 0, 3) | audit() audit()" }
    requires: [Transfers are atomic, An audit sees one instant, No deadlock or livelock]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach:
      args: ["[3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3]", "[1000000, 0, 65536, 5, 1, 0, 256, 3, 3, 9, 1000000, 7]", "[1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000]"]
      operations: ["transfer(k, k, v)", balance(k), audit()]
      values: [1, 1000000]
      keys: [0, 11]
      rounds: 3000
    requires: [Transfers are atomic, An audit sees one instant, No deadlock or livelock]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach:
      args: ["[3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3]", "[1000000, 0, 65536, 5, 1, 0, 256, 3, 3, 9, 1000000, 7]", "[1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000]"]
      operations: ["transfer(k, k, v)", balance(k), audit()]
      values: [1, 1000000]
      keys: [0, 11]
      rounds: 3000
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach:
      args: ["[3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3]", "[1000000, 0, 65536, 5, 1, 0, 256, 3, 3, 9, 1000000, 7]", "[1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000, 1000000]"]
      operations: ["transfer(k, k, v)", balance(k), audit()]
      values: [1, 1000000]
      keys: [0, 11]
      rounds: 3000
    requires: [Right at full size]

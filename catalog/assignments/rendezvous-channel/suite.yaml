formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One value gets across
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: send(1) | receive() }
  - name: One sender and one receiver
    points: 15
    property: safety
    budget: 30000
    scenarios:
      - { calls: send(1) }
      - { calls: receive() }
      - { calls: send(1) send(2) | receive() }
      - { calls: send(0) send(-1) receive() | receive() receive() send(3) }
    requires: [One value gets across]
  - name: Many senders and receivers
    points: 15
    property: safety
    budget: 30000
    requires: [One value gets across]
  - name: No deadlock or lost wake-up
    points: 20
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { calls: send(1) send(2) receive() | receive() receive() send(3) }
      - { calls: send(1) send(2) | send(3) | receive() receive() receive() }
      - { calls: send(1) send(2) send(3) | receive() receive() | receive() }
      - { calls: send(1) | send(2) | receive() | receive() }
    requires: [One sender and one receiver]
  - name: Waiting threads sleep
    points: 10
    property: no-busy-waiting
    budget: 20000
    scenarios:
      - { calls: send(1) | send(2) | receive() }
      - { calls: send(1) | receive() | receive() }
    requires: [One sender and one receiver, No deadlock or lost wake-up]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 30000
    scenarios:
      - { calls: send(1) | send(2) | receive() receive() }
      - { calls: send(1) send(2) | receive() | receive() }
    requires: [One sender and one receiver, No deadlock or lost wake-up]
  - name: Equal values and unmatched calls
    points: 5
    visibility: hidden
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { calls: send(1) | send(2) | receive() }
      - { calls: send(1) | receive() | receive() }
      - { calls: send(0) send(-1) | receive() receive() }
      - { calls: send(1) send(1) | send(1) | receive() receive() }
      - { calls: send(1) receive() | send(1) receive() | receive() }
    requires: [One sender and one receiver, Many senders and receivers, No deadlock or lost wake-up]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { calls: send(1) send(2) receive() | receive() receive() send(3) }
      - { calls: send(1) send(2) | send(3) send(4) | receive() receive() | receive() receive() }
    requires: [Many senders and receivers, No deadlock or lost wake-up]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: {}
    requires: [Many senders and receivers, No deadlock or lost wake-up]
  - name: Waiting threads sleep at full size
    points: 2
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach: {}
    requires: [No hang at full size, Waiting threads sleep]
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

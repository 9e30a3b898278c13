formatVersion: 1
languages: [typescript, java]
allow: [Semaphore, Mutex.lock, Mutex.tryLock, Mutex.unlock]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread puts and takes
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: 2, calls: put(1) put(2) take() take() }
  - name: One producer and one consumer
    points: 15
    property: safety
    budget: 50000
    scenarios:
      - { args: 2, calls: put(1) put(2) take() put(3) take() put(4) take() take() }
      - { args: 1, calls: put(1) put(2) put(3) | take() take() take() }
      - { args: 2, calls: put(1) put(2) put(3) | take() take() take() }
    requires: [One thread puts and takes]
  - name: Many producers and consumers
    points: 15
    property: safety
    budget: 50000
    requires: [One thread puts and takes]
  - name: No deadlock
    points: 20
    property: deadlock-freedom
    budget: 50000
    requires: [One producer and one consumer]
  - name: Waiting threads sleep
    points: 10
    property: no-busy-waiting
    budget: 50000
    scenarios:
      - { args: 1, calls: put(1) put(2) | take() take() }
    requires: [One producer and one consumer, No deadlock]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 50000
    requires: [One producer and one consumer, No deadlock]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { args: 2, calls: put(1) put(2) put(3) put(4) | take() take() take() take() }
      - { args: 2, calls: put(1) put(2) | put(3) put(4) | take() take() | take() take() }
    requires: [Many producers and consumers, No deadlock]
  - name: Order in a larger buffer
    points: 2
    visibility: hidden
    property: safety
    budget: 20000
    scenarios:
      - { args: 3, calls: put(1) put(2) put(3) put(4) put(5) put(6) put(7) | take() take() take() take() take() take() take() }
      - { args: 2, calls: put(1) put(2) | put(3) put(4) | take() take() | take() take() }
    requires: [Many producers and consumers, No deadlock]
  - name: Several waiters in a larger buffer
    points: 3
    visibility: hidden
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: 3, calls: put(1) put(2) put(3) | take() | take() | take() }
      - { args: 3, calls: put(1) put(2) put(3) take() take() | put(4) | put(5) }
      - { args: 2, calls: put(1) put(2) put(3) | put(4) | take() take() }
    requires: [Many producers and consumers, No deadlock]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { args: [3, 1, 2, 7, 100] }
    requires: [Many producers and consumers, No deadlock]
  - name: Waiting threads sleep at full size
    points: 2
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach: { args: [3, 1, 2, 7, 100] }
    requires: [No hang at full size, Waiting threads sleep]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    scenarios: []
    reach: { args: [3, 1, 2, 7, 100] }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { args: [3, 1, 2, 7, 100] }
    requires: [Right at full size]

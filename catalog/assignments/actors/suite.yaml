formatVersion: 1
languages: [typescript, java]
allow: [Mutex, ReentrantMutex, Condition, Semaphore, AtomicInt, AtomicBool, AtomicRef]
tests:
  - name: One worker empties a mailbox
    points: 10
    property: deadlock-freedom
    driver: fills-mailbox
    inputs: ["1, 1", "1, 6", "1, 0"] # workers, messages
    budget: 8000
  - name: An actor handles one message at a time
    points: 15
    property: deadlock-freedom
    driver: takes-turns
    inputs: ["1, 1, 1, 1", "2, 1, 1, 2", "1, 2, 1, 1", "2, 2, 2, 1"] # workers, actors, senders, messages from each
    budget: 9000
    requires: [One worker empties a mailbox]
  - name: Shutdown waits for what handlers send
    points: 15
    property: deadlock-freedom
    driver: grows-tree
    inputs: ["1, 1, 2", "2, 1, 1", "3, 1, 2"] # workers, depth, children
    budget: 10000
    requires: [One worker empties a mailbox]
  - name: Actors run side by side
    points: 15
    property: deadlock-freedom
    driver: runs-side-by-side
    inputs: ["1, false", "2, false", "3, false"] # workers, whether during shutdown
    budget: 10000
    requires: [An actor handles one message at a time]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    driver: takes-turns
    inputs: ["1, 1, 1, 1", "2, 1, 1, 1"]
    budget: 10000
    requires: [An actor handles one message at a time]
  - name: No data races
    points: 10
    property: race-freedom
    driver: takes-turns
    inputs: ["1, 1, 1, 1", "2, 1, 1, 2", "2, 2, 2, 1"]
    budget: 6000
    requires: [An actor handles one message at a time]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    strategy: threads
    driver: takes-turns
    inputs: ["2, 3, 2, 3"]
    budget: 50
    requires: [An actor handles one message at a time]
  - name: Actors run side by side during shutdown
    points: 8
    visibility: hidden
    property: deadlock-freedom
    driver: runs-side-by-side
    inputs: ["2, true", "3, true"]
    budget: 10000
    requires: [Actors run side by side, Shutdown waits for what handlers send]
  - name: No races when handlers make actors
    points: 5
    visibility: hidden
    property: race-freedom
    driver: grows-tree
    inputs: ["2, 1, 1", "2, 2, 2"]
    budget: 6000
    requires: [Shutdown waits for what handlers send]
  - name: A long mailbox
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    driver: fills-mailbox
    inputs: ["2, 500", "12, 0"]
    budget: 6
    requires: [An actor handles one message at a time]
  - name: Many actors
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    driver: grows-tree
    inputs: ["3, 1, 254", "12, 3, 3"]
    budget: 20
    requires: [Shutdown waits for what handlers send]
  - name: Many senders
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    driver: takes-turns
    inputs: ["4, 3, 10, 3", "2, 1, 1, 100"]
    budget: 40
    requires: [An actor handles one message at a time]
  - name: Many workers
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    driver: runs-side-by-side
    inputs: ["12, false", "12, true"]
    budget: 100
    requires: [Actors run side by side during shutdown]

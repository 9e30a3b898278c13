formatVersion: 1
languages: [typescript, java]
allow: [Mutex, ReentrantMutex, Condition, Semaphore]
tests:
  - name: One thread sends, receives and closes
    points: 4
    property: deadlock-freedom
    driver: keeps-order
    inputs: ["1, 6", "3, 8"] # capacity, values
    budget: 5000
  - name: One thread selects
    points: 6
    property: deadlock-freedom
    driver: selects-alone
    inputs: ["1", "3"] # channels
    budget: 5000
    requires: ["One thread sends, receives and closes"]
  - name: Values pass between threads
    points: 10
    property: deadlock-freedom
    driver: passes-values
    # channels, capacity, senders, receivers, values from each sender
    inputs: ["1, 1, 1, 1, 3", "1, 2, 1, 2, 2", "1, 1, 2, 2, 1", "1, 1, 2, 1, 2", "1, 2, 4, 1, 1"]
    budget: 8000
    requires: ["One thread sends, receives and closes"]
  - name: A full channel makes senders wait
    points: 5
    property: deadlock-freedom
    driver: holds-no-more
    inputs: ["1, false", "2, false", "2, true", "100, false"] # capacity, whether to select
    budget: 8000
    requires: [Values pass between threads]
  - name: Closing wakes everyone and loses nothing
    points: 10
    property: deadlock-freedom
    driver: closes-midway
    inputs: ["0, 2, false", "3, 0, false", "1, 1, false"] # senders, receivers, whether to select
    budget: 8000
    requires: [Values pass between threads]
  - name: Selects wait for each other
    points: 15
    property: deadlock-freedom
    driver: passes-values
    inputs: ["2, 1, 1, 1, 1", "2, 1, 1, 1, 3", "2, 1, 2, 2, 1"]
    budget: 8000
    requires: [One thread selects, Values pass between threads]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    driver: passes-values
    inputs: ["1, 1, 1, 1, 2", "2, 1, 1, 1, 3"]
    budget: 8000
    requires: [Selects wait for each other]
  - name: No data races
    points: 10
    property: race-freedom
    driver: passes-values
    inputs: ["1, 1, 1, 1, 2", "1, 2, 2, 2, 1", "2, 1, 1, 1, 3", "2, 1, 2, 2, 1"]
    budget: 4000
    requires: [Selects wait for each other]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    strategy: threads
    driver: passes-values
    inputs: ["2, 1, 2, 2, 4"]
    budget: 50
    requires: [Selects wait for each other]
  - name: Closing wakes a select
    points: 5
    visibility: hidden
    property: deadlock-freedom
    driver: closes-midway
    inputs: ["0, 2, true", "2, 0, true", "1, 1, true"]
    budget: 6000
    requires: [Closing wakes everyone and loses nothing, Selects wait for each other]
  - name: A select does not swallow a wake-up
    points: 10
    visibility: hidden
    property: deadlock-freedom
    driver: shares-wake-ups
    inputs: ["false, 0", "false, 1", "true, 0", "true, 1"] # whether they send, the shared channel
    budget: 5000
    requires: [Selects wait for each other]
  - name: No races with close
    points: 5
    visibility: hidden
    property: race-freedom
    driver: closes-midway
    inputs: ["1, 1, false", "1, 1, true"]
    budget: 4000
    requires: [Closing wakes a select]
  - name: Long runs and large channels
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    driver: keeps-order
    inputs: ["100, 300", "7, 1000"]
    budget: 1
    requires: [Values pass between threads]
  - name: Many cases
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    driver: selects-alone
    inputs: ["20"]
    budget: 1
    requires: [Selects wait for each other]
  - name: Many threads
    points: 4
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    driver: passes-values
    inputs: ["1, 3, 10, 10, 3", "2, 1, 10, 10, 2", "20, 1, 1, 1, 25"]
    budget: 100
    requires: [Selects wait for each other]

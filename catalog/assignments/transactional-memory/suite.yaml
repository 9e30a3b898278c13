formatVersion: 1
languages: [typescript, java]
allow: [Mutex, ReentrantMutex, Condition, Semaphore, AtomicInt, AtomicBool, AtomicRef, AtomicIntArray]
tests:
  # One lock around every body keeps all the other rules, so the points depend on the second test.
  - name: One thread commits and throws
    points: 0
    property: deadlock-freedom
    driver: works-alone
    inputs: ["1, 5", "3, 2"] # cells, rounds
    budget: 5000
  - name: Other cells stay free
    points: 5
    property: deadlock-freedom
    driver: leaves-others-free
    inputs: ["2", "100"] # cells
    budget: 5000
    requires: [One thread commits and throws]
  - name: No update is lost
    points: 15
    property: deadlock-freedom
    driver: counts-up
    inputs: ["1, 1, 2, 2", "2, 2, 2, 1", "2, 1, 2, 1", "3, 2, 3, 1"] # cells, cells in a transaction, threads, transactions
    budget: 10000
    requires: [Other cells stay free]
  - name: Not even a doomed run sees a mixed state
    points: 20
    property: deadlock-freedom
    driver: sees-one-state
    inputs: ["2, 1, 1", "3, 1, 2", "2, 2, 1"] # cells, writers, transactions
    budget: 10000
    requires: [No update is lost]
  - name: retry() waits for a change
    points: 10
    property: deadlock-freedom
    driver: waits-for-tokens
    inputs: ["1, 0, 1, 1", "2, 0, 1, 1", "2, 1, 1, 1", "1, 0, 2, 1"] # shelves, which is stocked, takers, batch
    budget: 10000
    requires: [No update is lost]
  - name: A commit wakes everyone who waits for it
    points: 5
    property: deadlock-freedom
    driver: waits-for-flags
    inputs: ["1, 2", "2, 2"] # flags, waiters
    budget: 8000
    requires: [retry() waits for a change]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    driver: waits-for-tokens
    inputs: ["1, 0, 1, 1", "1, 0, 2, 1"]
    budget: 8000
    requires: [retry() waits for a change]
  - name: No data races
    points: 10
    property: race-freedom
    driver: waits-for-tokens
    inputs: ["2, 1, 1, 1", "1, 0, 2, 1"]
    budget: 8000
    requires: [retry() waits for a change]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    strategy: threads
    driver: counts-up
    inputs: ["3, 2, 3, 5"]
    budget: 50
    requires: [No update is lost]
  - name: Cells that are only read count too
    points: 8
    visibility: hidden
    property: deadlock-freedom
    driver: claims-once
    inputs: ["2", "3", "12"] # threads
    budget: 5000
    requires: [No update is lost]
  - name: No races between readers and writers
    points: 5
    visibility: hidden
    property: race-freedom
    driver: sees-one-state
    inputs: ["2, 1, 2", "2, 2, 1"]
    budget: 6000
    requires: [Not even a doomed run sees a mixed state]
  - name: Many cells
    points: 2
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    driver: works-alone
    inputs: ["100, 1"]
    budget: 1
    requires: [No update is lost]
  - name: Many transactions
    points: 4
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    driver: counts-up
    inputs: ["1, 1, 2, 300", "2, 2, 12, 5", "100, 100, 2, 1"]
    budget: 20
    requires: [No update is lost]
  - name: No mixed state among many cells
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    driver: sees-one-state
    inputs: ["100, 1, 1", "10, 4, 3"]
    budget: 300
    requires: [Not even a doomed run sees a mixed state]
  - name: Many waiters and many cells
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    driver: waits-for-tokens
    inputs: ["2, 1, 12, 12", "1, 0, 12, 1", "99, 98, 1, 1"]
    budget: 30
    requires: [retry() waits for a change]

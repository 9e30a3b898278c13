formatVersion: 1
languages: [typescript, java]
allow: [Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread locks and signals
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: lock() signal() unlock() lock() signalAll() unlock() }
  - name: The lock admits one thread
    points: 5
    property: safety
    budget: 30000
    scenarios:
      - { each: lock() unlock(), threads: 3, rounds: true }
    requires: [One thread locks and signals]
  - name: wait() needs a signal and the lock
    points: 20
    property: safety
    budget: 30000
    scenarios:
      - { calls: lock() wait() unlock() | lock() signal() unlock() }
      - { calls: lock() wait() unlock() | lock() signalAll() unlock() }
      - { calls: lock() signal() signalAll() wait() unlock() }
      - { calls: lock() wait() unlock() | lock() wait() unlock() | lock() signal() unlock() }
      - { calls: lock() wait() wait() unlock() | lock() signal() signal() unlock() }
      - { calls: lock() wait() wait() unlock() | lock() signalAll() signal() unlock() }
    requires: [One thread locks and signals]
  - name: signal() wakes a waiter
    points: 15
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { calls: lock() wait() unlock() | lock() signal() unlock() }
      - { each: lock() signal() wait() signal() unlock(), threads: 2, repeat: 2 }
      - { calls: lock() wait() unlock() | lock() wait() unlock() | lock() signal() signal() unlock() }
      - { calls: lock() wait() unlock() | lock() signal() unlock() | lock() signal() unlock() }
    requires: [The lock admits one thread, wait() needs a signal and the lock]
  - name: signalAll() wakes every waiter
    points: 15
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { calls: lock() wait() unlock() | lock() wait() unlock() | lock() signalAll() unlock() }
      - { calls: lock() wait() wait() unlock() | lock() signalAll() unlock() lock() signal() unlock() }
      - { calls: lock() wait() unlock() | lock() wait() unlock() | lock() signal() signalAll() unlock() }
      - { calls: lock() wait() unlock() | lock() wait() unlock() | lock() wait() unlock() | lock() signalAll() unlock() }
    requires: [The lock admits one thread, wait() needs a signal and the lock]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    budget: 20000
    scenarios:
      - { calls: lock() wait() unlock() | lock() signal() unlock() }
      - { calls: lock() wait() unlock() | lock() signalAll() unlock() }
    requires: [The lock admits one thread, wait() needs a signal and the lock, signal() wakes a waiter]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 30000
    scenarios:
      - { calls: lock() wait() unlock() | lock() wait() unlock() | lock() signal() unlock() }
      - { calls: lock() wait() unlock() | lock() wait() unlock() | lock() signalAll() unlock() }
    requires: [The lock admits one thread, wait() needs a signal and the lock, signal() wakes a waiter]
  - name: A signal is for those already waiting
    points: 5
    visibility: hidden
    property: safety
    random: { count: 4, threads: 2, operations: 3 }
    budget: 30000
    scenarios:
      - { calls: lock() wait() unlock() | lock() signal() wait() unlock() }
      - { calls: lock() wait() unlock() | lock() signalAll() wait() unlock() }
      - { calls: lock() wait() wait() unlock() | lock() wait() unlock() | lock() signalAll() unlock() }
      - { calls: lock() wait() unlock() | lock() wait() unlock() | lock() signal() wait() unlock() }
    requires: [The lock admits one thread, wait() needs a signal and the lock, signal() wakes a waiter]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { each: lock() signal() wait() signal() unlock(), threads: 2, repeat: 2 }
      - { each: lock() signalAll() wait() signalAll() unlock(), threads: 2, repeat: 2 }
    requires: [The lock admits one thread, wait() needs a signal and the lock, signal() wakes a waiter, signalAll() wakes every waiter]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: {}
    requires: [The lock admits one thread, wait() needs a signal and the lock, signal() wakes a waiter, signalAll() wakes every waiter]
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

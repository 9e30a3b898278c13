formatVersion: 1
args: n
operations:
  - lock() unlock()
  - lock() lock() unlock() unlock()
  - lock() lock() unlock() holdCount() unlock()
  - holdCount()
entering: [lock]
scenarios:
  - { each: lock() lock() unlock() unlock(), threads: 2, rounds: true }
  - { calls: lock() lock() unlock() lock() unlock() unlock() | lock() unlock() lock() unlock() }
  - { each: lock() lock() unlock() unlock(), rounds: true }

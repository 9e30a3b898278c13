formatVersion: 1
args: n
operations: [lock() unlock()]
entering: [lock]
scenarios:
  - each: lock() unlock()
    rounds: true

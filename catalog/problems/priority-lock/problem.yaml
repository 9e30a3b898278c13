formatVersion: 1
operations: [lock(v) unlock()]
entering: [lock]
scenarios:
  - calls: lock(1) unlock() lock(3) unlock() | lock(2) unlock() lock(2) unlock()
  - calls: lock(0) unlock() | lock(1) unlock() | lock(2) unlock()
  - calls: lock(500) unlock() | lock(500) unlock() | lock(500) unlock()

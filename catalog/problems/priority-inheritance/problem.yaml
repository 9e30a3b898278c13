formatVersion: 1
args: 2, [1, 2, 3]
operations:
  - lock(0) unlock(0)
  - lock(1) priorityOf(0) unlock(1)
  - lock(0) lock(1) unlock(0) unlock(1)
  - priorityOf(1)
entering: [lock]
scenarios:
  - { args: "2, [1, 2]", calls: lock(0) lock(1) unlock(0) unlock(1) | lock(0) unlock(0) lock(1) unlock(1) }
  - calls: lock(0) unlock(0) | lock(0) unlock(0) | lock(0) unlock(0)
  - calls: lock(1) priorityOf(0) unlock(1) | lock(0) lock(1) unlock(1) unlock(0) | lock(0) unlock(0)

formatVersion: 1
operations: [lock() wait() unlock(), lock() signal() unlock(), lock() signalAll() unlock()]
entering: [lock]
scenarios:
  - calls: lock() wait() unlock() | lock() signal() unlock()
  - calls: lock() wait() unlock() | lock() signal() wait() unlock()
  - calls: lock() wait() unlock() | lock() wait() unlock() | lock() signal() unlock()
  - calls: lock() wait() unlock() | lock() wait() unlock() | lock() signalAll() unlock()

formatVersion: 1
operations: [readLock() readUnlock(), writeLock() writeUnlock()]
entering: [readLock, writeLock]
scenarios:
  - calls: readLock() | readLock()
  - calls: writeLock() writeUnlock() | readLock() | readLock()
  - calls: readLock() readUnlock() | readLock() readUnlock() | writeLock() writeUnlock()
    rounds: true
  - calls: readLock() readUnlock() | writeLock() writeUnlock() | writeLock() writeUnlock()
    rounds: true

formatVersion: 1
operations: [exchange(v)]
removing: [exchange]
scenarios:
  - calls: exchange(1) exchange(2) exchange(3) | exchange(4) exchange(5) exchange(6)
  - calls: exchange(1) | exchange(2) | exchange(3)
  - calls: exchange(1) exchange(2) | exchange(3) exchange(4) | exchange(5) exchange(6)
  - calls: exchange(1) | exchange(2) | exchange(3) | exchange(4)

formatVersion: 1
args: 2
operations: [add(k), remove(k), has(k)]
scenarios:
  - calls: add(1) remove(1) | add(1) remove(1)
  - calls: add(2) add(3) add(0) | has(2) has(3)
  - calls: add(0) add(2) add(4) has(3) | add(3) has(2)
  - calls: add(1) add(3) add(2) has(3) | remove(3) has(3)

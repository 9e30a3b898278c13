formatVersion: 1
operations: [add(k), remove(k), has(k)]
scenarios:
  - calls: add(1) remove(1) | add(1) remove(1)
  - calls: add(1) remove(1) has(1) | add(2) has(2)
  - calls: add(1) add(2) remove(1) has(2) | remove(2) has(2)
  - calls: add(1) add(3) remove(1) | add(2) has(2) has(3)
  - calls: add(1) has(1) | remove(1) | add(1) has(1)
  - calls: add(1) add(2) add(3) add(4) add(5) has(1) | add(6) has(6) has(2)
  - calls: add(1) remove(1) | add(2) remove(2)
    forever: true
    only: [wait-freedom, starvation-freedom]

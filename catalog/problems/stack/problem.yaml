formatVersion: 1
operations: [push(v), pop()]
removing: [pop]
scenarios:
  - calls: push(1) pop() | push(2) pop()
  - calls: push(1) push(2) pop() | pop() pop() push(3) pop() pop()
  - calls: push(1) push(2) pop() pop() push(3) pop() pop() | pop()
  - calls: push(1) pop() | push(2) | pop() pop()
  - calls: push(1) | push(2) | push(3) pop()
  - calls: push(1) pop() | push(2) pop()
    forever: true
    only: [wait-freedom, starvation-freedom]

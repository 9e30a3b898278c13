formatVersion: 1
args: 4
operations: [push(v), pop()]
removing: [pop]
scenarios:
  - args: 3
    calls: push(1) pop() | push(2) pop()
  - args: 3
    calls: push(1) push(2) pop() pop() push(3) pop() pop() | pop()
  - args: 4
    calls: push(1) pop() pop() | push(2) push(3) pop() pop()

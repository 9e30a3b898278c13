formatVersion: 1
args: 4
# Thread 0 is the owner, so random scenarios made of these do not suit this problem.
operations: [push(v), pop(), steal()]
removing: [pop, steal]
scenarios:
  - calls: push(1) pop() | steal()
  - calls: push(1) push(2) pop() pop() | steal() steal()
  - calls: push(1) push(2) push(3) pop() | steal() | steal()
  - calls: pop() push(1) pop() push(2) pop() | steal() steal()

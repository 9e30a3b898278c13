formatVersion: 1
operations: [enqueue(v), dequeue()]
removing: [dequeue]
scenarios:
  - calls: enqueue(1) dequeue() | enqueue(2) dequeue()
  - calls: enqueue(1) enqueue(2) dequeue() | dequeue() dequeue() enqueue(3) dequeue() dequeue()
  - calls: enqueue(1) enqueue(2) dequeue() dequeue() enqueue(3) dequeue() dequeue() | dequeue()
  - calls: enqueue(1) dequeue() | enqueue(2) | dequeue() dequeue()
  - calls: enqueue(1) | enqueue(2) | enqueue(3) dequeue()
  - calls: enqueue(1) dequeue() | enqueue(2) dequeue()
    forever: true
    only: [wait-freedom, starvation-freedom]

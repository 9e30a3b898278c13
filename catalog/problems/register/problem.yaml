formatVersion: 1
operations: [read(), write(k), "cas(k, k)"]
scenarios:
  - calls: write(1) read() | write(2) read()
  - calls: write(1) cas(1, 2) read() | cas(1, 3) read()
  - calls: cas(null, 1) | cas(null, 2) | read() read()
  - calls: write(1) write(2) | read() read() | read() read()
  - calls: write(1) cas(1, 2) | cas(1, 3) read()
    forever: true
    only: [wait-freedom, starvation-freedom]

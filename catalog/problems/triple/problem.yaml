formatVersion: 1
operations: ["write(v, v, v)", read()]
scenarios:
  - calls: write(1, 2, 3) write(4, 5, 6) | read() read()
  - calls: write(1, 2, 3) read() | write(4, 5, 6) read()
  - calls: write(1, 2, 3) | write(4, 5, 6) | read()

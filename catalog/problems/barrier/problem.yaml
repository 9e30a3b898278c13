formatVersion: 1
args: n
operations: [await()]
scenarios:
  - each: await()
    threads: 2
    repeat: 3
  - each: await()
    repeat: 3

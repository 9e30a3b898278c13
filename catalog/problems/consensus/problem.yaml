formatVersion: 1
args: n
scenarios:
  - each: decide(i + 1)

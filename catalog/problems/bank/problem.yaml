formatVersion: 1
args: "[3, 3, 3]"
operations: ["transfer(k - 1, k - 1, k)", balance(k - 1), audit()]
scenarios:
  - calls: transfer(0, 1, 2) balance(0) | transfer(0, 2, 2) balance(2)
  - calls: transfer(0, 1, 1) | transfer(1, 0, 2) | audit()
  - calls: transfer(0, 1, 1) | transfer(1, 2, 2) | transfer(2, 0, 3)
  - calls: transfer(2, 0, 1) transfer(0, 2, 2) | audit() | balance(2) balance(0)

formatVersion: 1
scenarios:
  - calls: get(() => 0) get(() => 1)
  - calls: get(() => 1) get(() => 2) | get(() => 3) get(() => 4)
  - calls: get(() => 1) | get(() => 2) | get(() => 3)
  - calls: get(() => 0) | await() get(() => 2)

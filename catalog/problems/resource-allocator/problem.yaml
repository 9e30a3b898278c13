formatVersion: 1
args: 3
operations:
  - acquire([0]) release([0])
  - acquire([1]) release([1])
  - acquire([2]) release([2])
  - acquire([0, 1]) release([0, 1])
  - acquire([1, 2]) release([1, 2])
  - acquire([2, 0]) release([2, 0])
  - acquire([2, 1, 0]) release([2, 1, 0])
entering: [acquire]
scenarios:
  - calls: acquire([0, 1]) release([0, 1]) | acquire([1, 0]) release([1, 0])
    rounds: true
  - calls: acquire([0, 1]) release([0, 1]) | acquire([1, 2]) release([1, 2]) | acquire([2, 0]) release([2, 0])
  - calls: acquire([0, 1]) release([0, 1]) | acquire([0]) release([0]) acquire([0]) release([0]) | acquire([1]) release([1])
  - calls: acquire([0, 1, 2]) release([0, 1, 2]) | acquire([0, 2, 1]) release([0, 2, 1]) | acquire([2]) release([2])

formatVersion: 1
args: "[2, 2]"
operations:
  - claim([2, 1]) request([1, 0]) request([1, 1]) release([2, 1])
  - claim([1, 2]) request([0, 1]) request([1, 1]) release([1, 0]) release([0, 2])
  - claim([1, 0]) request([1, 0]) release([1, 0])
entering: [request]
scenarios:
  - args: "[2]"
    each: claim([2]) request([1]) request([1]) release([2])
    threads: 3
  - args: "[1, 1]"
    calls: claim([1, 1]) request([1, 0]) request([0, 1]) release([1, 1]) | claim([1, 1]) request([0, 1]) request([1, 0]) release([1, 1])
  - args: "[3]"
    calls: claim([3]) request([2]) release([1]) request([2]) release([3]) | claim([2]) request([1]) release([1]) claim([3]) request([1]) release([1])

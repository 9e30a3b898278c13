formatVersion: 1
args: n
operations: [pickUp(i) putDown(i)]
entering: [pickUp]
scenarios:
  - each: pickUp(i) putDown(i)
    rounds: true
  - calls: pickUp(0) | pickUp(2)
    args: 5

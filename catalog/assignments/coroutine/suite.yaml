formatVersion: 1
languages: [typescript, java]
allow: [Mutex, ReentrantMutex, Condition, Semaphore]
tests:
  - name: Values pass both ways
    points: 15
    property: deadlock-freedom
    driver: talks-back
    inputs: ["1", "2", "7"] # turns
    budget: 10000
  - name: A body returns or throws
    points: 10
    property: deadlock-freedom
    driver: comes-to-an-end
    inputs: ['"returns", 0', '"returns", 1', '"throws", 0', '"throws", 2'] # the ending, turns before it
    budget: 10000
    requires: [Values pass both ways]
  - name: Closing unwinds the body
    points: 15
    property: deadlock-freedom
    driver: comes-to-an-end
    inputs: ['"closes", 0', '"closes", 1', '"closes", 2']
    budget: 10000
    requires: [Values pass both ways]
  - name: Callers take turns
    points: 10
    property: deadlock-freedom
    driver: serves-callers
    inputs: ["2, 0, 3", "2, 0, 1", "3, 0, 2"] # callers, closers, turns until the body returns
    budget: 15000
    requires: [A body returns or throws, Closing unwinds the body]
  - name: Coroutines use coroutines
    points: 5
    property: deadlock-freedom
    driver: forms-a-chain
    inputs: ["2, 2", "3, 1"] # coroutines, turns
    budget: 10000
    requires: [Closing unwinds the body]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    driver: serves-callers
    inputs: ["1, 1, 2", "2, 0, 3"]
    budget: 10000
    requires: [Callers take turns]
  - name: No data races
    points: 10
    property: race-freedom
    driver: serves-callers
    inputs: ["1, 0, 2", "2, 0, 2", "1, 1, 2", "1, 2, 2"]
    budget: 8000
    requires: [Callers take turns]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    strategy: threads
    driver: serves-callers
    inputs: ["3, 0, 4"]
    budget: 50
    requires: [Callers take turns]
  - name: Closing takes its turn too
    points: 10
    visibility: hidden
    property: deadlock-freedom
    driver: serves-callers
    inputs: ["1, 1, 2", "1, 2, 2", "2, 1, 2"]
    budget: 15000
    requires: [Callers take turns]
  - name: No races at the end
    points: 5
    visibility: hidden
    property: race-freedom
    driver: comes-to-an-end
    inputs: ['"returns", 1', '"throws", 1', '"closes", 0', '"closes", 1']
    budget: 8000
    requires: [A body returns or throws, Closing unwinds the body]
  - name: A long conversation
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    driver: talks-back
    inputs: ["500"]
    budget: 4
    requires: [Values pass both ways]
  - name: A long chain
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    driver: forms-a-chain
    inputs: ["50, 2"]
    budget: 10
    requires: [Coroutines use coroutines]
  - name: Many callers
    points: 4
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    driver: serves-callers
    inputs: ["11, 0, 12", "11, 0, 5", "9, 2, 12"]
    budget: 60
    requires: [Closing takes its turn too]

formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread borrows and repays
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: "[3, 1]", calls: "claim([3, 1]) request([1, 0]) request([0, 0]) request([2, 1]) release([3, 0]) request([3, 0]) release([3, 1]) claim([1, 0]) request([1, 0])" }
  - name: No unit is lent twice
    points: 5
    property: safety
    budget: 15000
    scenarios:
      - { args: "[3]", calls: "claim([2]) request([2]) release([2]) | claim([2]) request([2]) release([2])" }
      - { args: "[1, 1000]", calls: "claim([0, 999]) request([0, 999]) | claim([1, 2]) request([1, 2])" }
    requires: [One thread borrows and repays]
  - name: An unsafe request waits
    points: 20
    property: safety
    budget: 15000
    scenarios:
      - { args: "[2]", calls: "claim([2]) request([1]) | claim([2]) request([1])" }
      - { args: "[4]", calls: "claim([3]) request([1]) | claim([3]) request([1]) | claim([3]) request([1])" }
      - { args: "[3]", calls: "claim([3]) request([2]) release([1]) | claim([3]) request([1])" }
      - { args: "[3]", calls: "claim([1]) request([1]) release([1]) claim([3]) request([1]) | claim([3]) request([1])" }
    requires: [No unit is lent twice]
  - name: No deadlock or lost wake-up
    points: 10
    property: deadlock-freedom
    budget: 15000
    requires: [An unsafe request waits]
  - name: A safe request is granted
    points: 15
    property: deadlock-freedom
    budget: 15000
    scenarios:
      - { args: "[3]", calls: "claim([2]) request([1]) | claim([3]) request([1])" }
      - { args: "[3]", calls: "claim([2]) request([2]) | claim([2]) request([2]) | claim([1]) request([1])" }
      - { args: "[2, 0]", calls: "claim([2, 0]) request([1, 0]) release([1, 0]) claim([1, 0]) request([1, 0]) | claim([2, 0]) request([1, 0])" }
    requires: [An unsafe request waits]
  - name: Waiting threads sleep
    points: 3
    property: no-busy-waiting
    budget: 15000
    scenarios:
      - { args: "[2]", calls: "claim([2]) request([1]) release([1]) | claim([2]) request([1]) release([1]) | claim([2]) request([2]) release([2])" }
    requires: [No deadlock or lost wake-up, A safe request is granted]
  - name: No data races
    points: 7
    property: race-freedom
    budget: 15000
    requires: [No deadlock or lost wake-up, A safe request is granted]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - { args: "[2, 2]", calls: "claim([2, 1]) request([1, 0]) request([1, 1]) release([2, 1]) | claim([1, 2]) request([0, 1]) request([1, 1]) release([1, 2]) | claim([2, 2]) request([1, 1]) request([1, 1]) release([2, 2])" }
    requires: [No deadlock or lost wake-up, A safe request is granted]
  - name: All kinds are judged together
    points: 10
    visibility: hidden
    property: safety
    budget: 15000
    scenarios:
      - { args: "[1, 1]", calls: "claim([1, 1]) request([1, 0]) | claim([1, 1]) request([0, 1])" }
      - { args: "[1, 1, 1]", calls: "claim([1, 1, 0]) request([1, 0, 0]) | claim([0, 1, 1]) request([0, 1, 0]) | claim([1, 0, 1]) request([0, 0, 1])" }
      - { args: "[5, 5, 5, 5, 5, 5, 5, 5, 1000, 1000]", calls: "claim([0, 0, 0, 0, 0, 0, 0, 0, 1000, 1]) request([0, 0, 0, 0, 0, 0, 0, 0, 1000, 0]) | claim([0, 0, 0, 0, 0, 0, 0, 0, 1, 1000]) request([0, 0, 0, 0, 0, 0, 0, 0, 0, 1000])" }
      # Thread 2 can always finish, which does not save the other two.
      - { args: "[2, 1]", calls: "claim([2, 0]) request([1, 0]) | claim([2, 0]) request([1, 0]) | claim([0, 1]) request([0, 1])" }
    requires: [An unsafe request waits, A safe request is granted]
  - name: Threads may finish in any order
    points: 4
    visibility: hidden
    property: deadlock-freedom
    budget: 15000
    scenarios:
      - { args: "[4]", calls: "claim([4]) request([1]) | claim([3]) request([1]) | claim([2]) request([1])" }
      - { args: "[4]", calls: "claim([3]) request([1]) | claim([2]) request([1]) | claim([4]) request([1])" }
      - { args: "[2, 2]", calls: "claim([2, 2]) request([1, 0]) | claim([1, 2]) request([0, 1]) | claim([1, 1]) request([0, 0])" }
    requires: [No deadlock or lost wake-up, A safe request is granted]
  - name: Eight threads have just one order to finish in
    points: 3
    visibility: hidden
    property: deadlock-freedom
    budget: 3000
    scenarios:
      - { args: "[9]", each: "claim([9 - i]) request([1])", threads: 8 }
      - { args: "[9]", calls: "claim([5]) request([1]) | claim([9]) request([1]) | claim([2]) request([1]) | claim([7]) request([1]) | claim([4]) request([1]) | claim([8]) request([1]) | claim([3]) request([1]) | claim([6]) request([1])" }
    requires: [Threads may finish in any order]
  - name: One release can serve several requests
    points: 6
    visibility: hidden
    property: deadlock-freedom
    budget: 15000
    scenarios:
      - { args: "[2]", calls: "claim([2]) request([2]) release([2]) | claim([1]) request([1]) | claim([1]) request([1])" }
      - { args: "[3]", calls: "claim([3]) request([3]) release([1]) | claim([2]) request([2]) | claim([1]) request([1])" }
      - { args: "[2]", calls: "claim([2]) request([1]) release([1]) | claim([2]) request([1])" }
    requires: [No deadlock or lost wake-up, A safe request is granted]
  - name: No hang at full size
    points: 4
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach:
      threads: 8
      args: ["[2, 2]", "[5, 1000]"]
    requires: [No deadlock or lost wake-up, A safe request is granted]
  - name: Right at full size
    points: 3
    visibility: hidden
    property: safety
    scenarios: []
    reach:
      threads: 8
      args: ["[2, 2]", "[5, 1000]"]
    requires: [No hang at full size]
  - name: No races at full size
    points: 3
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach:
      threads: 8
      args: ["[2, 2]", "[5, 1000]"]
    requires: [Right at full size]
  - name: Many waiting threads sleep
    points: 2
    visibility: hidden
    property: no-busy-waiting
    budget: 3000
    scenarios:
      - { args: "[1]", each: "claim([1]) request([1])", threads: 8 }
    requires: [No hang at full size, Waiting threads sleep]

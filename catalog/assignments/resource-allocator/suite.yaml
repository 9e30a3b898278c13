formatVersion: 1
languages: [typescript, java]
allow: [Mutex, Condition, Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread acquires and releases
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: 3, calls: "acquire([2, 0]) release([2, 0]) acquire([0, 1, 2]) release([0, 1, 2])" }
  - name: A resource has one holder
    points: 20
    property: safety
    budget: 30000
    requires: [One thread acquires and releases]
  - name: No deadlock or livelock
    points: 25
    property: deadlock-freedom
    random: { count: 3, threads: 2, operations: 2 }
    budget: 20000
    requires: [A resource has one holder]
  - name: Separate requests are served together
    points: 15
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { args: 4, calls: "acquire([0, 2]) | acquire([3, 1])" }
      - { args: 3, calls: "acquire([0]) | acquire([1]) | acquire([2])" }
      - { args: 12, calls: "acquire([10, 1]) | acquire([11, 2]) release([11, 2]) acquire([2, 9, 0]) release([2, 9, 0])" }
    requires: [A resource has one holder]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    budget: 20000
    scenarios:
      - { args: 2, calls: "acquire([0, 1]) release([0, 1]) | acquire([1, 0]) release([1, 0]) | acquire([1]) release([1])" }
    requires: [No deadlock or livelock, Separate requests are served together]
  - name: No data races
    points: 5
    property: race-freedom
    budget: 30000
    scenarios:
      - { args: 2, calls: "acquire([0, 1]) release([0, 1]) | acquire([1, 0]) release([1, 0])" }
      - { args: 2, calls: "acquire([0, 1]) release([0, 1]) | acquire([0]) release([0]) | acquire([1]) release([1])" }
    requires: [No deadlock or livelock, Separate requests are served together]
  - name: A waiting thread does not hold up strangers
    points: 5
    visibility: hidden
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { args: 2, calls: "acquire([0]) | acquire([0]) | acquire([1]) release([1])" }
      - { args: 4, calls: "acquire([1, 2]) | acquire([2, 1]) | acquire([3, 0]) release([3, 0])" }
      - { args: 2, calls: "acquire([0]) | acquire([0]) | acquire([1]) release([1]) | acquire([1]) release([1])" }
    requires: [No deadlock or livelock, Separate requests are served together]
  - name: Real threads
    points: 10
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - { args: 3, calls: "acquire([0, 1]) release([0, 1]) acquire([2, 1]) release([2, 1]) | acquire([1, 0]) release([1, 0]) acquire([0, 2]) release([0, 2])" }
      - { args: 3, calls: "acquire([0, 1]) release([0, 1]) | acquire([1, 2]) release([1, 2]) | acquire([2, 0]) release([2, 0]) | acquire([2, 1, 0]) release([2, 1, 0])" }
    requires: [No deadlock or livelock, Separate requests are served together]
  - name: No hang at full size
    points: 3
    visibility: hidden
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - { args: 100, calls: "acquire([0, 31]) | acquire([32, 63]) | acquire([64, 99]) release([64, 99]) acquire([8, 16])" }
      - { args: 100, calls: "acquire([9, 10, 99]) release([9, 10, 99]) | acquire([99, 10]) release([99, 10]) | acquire([10, 9]) release([10, 9])" }
      # A long list beside a short one, in case the two are put in order differently.
      - args: 100
        calls: >-
          acquire([10, 2, 99]) release([10, 2, 99]) |
          acquire([73, 86, 82, 23, 1, 42, 57, 40, 76, 69, 25, 94, 9, 41, 88, 83, 74, 91, 67, 95, 79, 75, 6, 72, 4, 71, 63, 62, 20, 65, 89, 60, 29, 56, 59, 90, 16, 84, 14, 10, 85, 44, 58, 98, 77, 26, 12, 32, 48, 54, 45, 36, 18, 0, 93, 53, 81, 55, 52, 5, 17, 99, 15, 80, 31, 64, 49, 43, 96, 47, 87, 39, 21, 24, 34, 78, 3, 27, 33, 97, 22, 35, 46, 68, 66, 28, 7, 37, 70, 51, 2, 8, 11, 19, 61, 50, 92, 13, 38, 30])
          release([73, 86, 82, 23, 1, 42, 57, 40, 76, 69, 25, 94, 9, 41, 88, 83, 74, 91, 67, 95, 79, 75, 6, 72, 4, 71, 63, 62, 20, 65, 89, 60, 29, 56, 59, 90, 16, 84, 14, 10, 85, 44, 58, 98, 77, 26, 12, 32, 48, 54, 45, 36, 18, 0, 93, 53, 81, 55, 52, 5, 17, 99, 15, 80, 31, 64, 49, 43, 96, 47, 87, 39, 21, 24, 34, 78, 3, 27, 33, 97, 22, 35, 46, 68, 66, 28, 7, 37, 70, 51, 2, 8, 11, 19, 61, 50, 92, 13, 38, 30])
    reach:
      args: [100]
      operations: ["acquire([a, b]) release([a, b])", "acquire([i, i + 1]) release([i, i + 1])", "acquire([a]) release([a])"]
      keys: [0, 99]
      rounds: 25000
    requires: [No deadlock or livelock, Separate requests are served together]
  - name: Waiting threads sleep at full size
    points: 2
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach:
      args: [100]
      operations: ["acquire([a, b]) release([a, b])", "acquire([i, i + 1]) release([i, i + 1])", "acquire([a]) release([a])"]
      keys: [0, 99]
      rounds: 25000
    requires: [No hang at full size, Waiting threads sleep]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    budget: 30000
    scenarios:
      - { args: 100, calls: "acquire([99, 31]) release([99, 31]) | acquire([31, 64]) release([31, 64]) | acquire([64]) release([64])" }
    reach:
      args: [100]
      operations: ["acquire([a, b]) release([a, b])", "acquire([i, i + 1]) release([i, i + 1])", "acquire([a]) release([a])"]
      keys: [0, 99]
      rounds: 25000
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach:
      args: [100]
      operations: ["acquire([a, b]) release([a, b])", "acquire([i, i + 1]) release([i, i + 1])", "acquire([a]) release([a])"]
      keys: [0, 99]
      rounds: 25000
    requires: [Right at full size]

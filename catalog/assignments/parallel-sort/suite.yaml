formatVersion: 1
languages: [typescript, java]
tests:
  - name: A few items are sorted
    points: 10
    property: deadlock-freedom
    budget: 2000
    driver: sorts
    inputs: # items, their order, seed, callers
      - '0, "shuffled", 1, 1'
      - '1, "shuffled", 1, 1'
      - '2, "falling", 1, 1'
      - '3, "shuffled", 1, 1'
      - '7, "ties", 1, 1'
  - name: Many items are sorted
    points: 10
    property: deadlock-freedom
    strategy: pct
    budget: 4
    driver: sorts
    inputs: ['37, "shuffled", 1, 1', '70, "ties", 1, 1', '65, "rising", 1, 1', '200, "shuffled", 2, 1']
    requires: [A few items are sorted]
  - name: No data races
    points: 10
    property: race-freedom
    strategy: random
    budget: 4
    driver: sorts
    inputs: ['9, "shuffled", 1, 1', '70, "ties", 2, 1', '300, "shuffled", 3, 1']
    requires: [Many items are sorted]
  - name: The work is that of a good sequential sort
    points: 5
    property: cost
    budget: 1
    driver: sorts
    args: size, "shuffled", 4, 1
    cost: { measure: work, bound: "3 * size * log2(size)", sizes: [128, 256, 512] }
    requires: [No data races]
  # Room for a quicksort with unlucky pivots. A sequential sort of 512 needs about log2(512!) = 3,875 ticks, and fails.
  - name: The span is at most linear
    points: 15
    property: cost
    budget: 1
    driver: sorts
    args: size, "shuffled", 4, 1
    cost: { measure: span, bound: "1200 + 5 * size", sizes: [128, 256, 512] }
    requires: [The work is that of a good sequential sort]
  - name: The span is polylogarithmic
    points: 25
    property: cost
    budget: 2
    driver: sorts
    args: size, "shuffled", 5, 1
    cost: { measure: span, bound: "200 + 6 * log2(size)^2", sizes: [128, 256, 512] }
    requires: [The span is at most linear]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    budget: 2000
    driver: sorts
    inputs: ['4, "shuffled", 1, 1', '70, "shuffled", 1, 1']
    requires: [The span is at most linear]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    strategy: threads
    budget: 10
    driver: sorts
    inputs: ['40, "shuffled", 6, 1']
    requires: [The span is at most linear]
  - name: Calls are independent
    points: 5
    visibility: hidden
    property: race-freedom
    strategy: random
    budget: 6
    driver: sorts
    inputs: ['40, "shuffled", 7, 2']
    requires: [The span is at most linear]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    budget: 1
    driver: sorts
    inputs: ['511, "ties", 8, 1', '512, "rising", 1, 1', '512, "equal", 1, 1']
    requires: [The span is at most linear]
  - name: Items in falling order take no more work
    points: 5
    visibility: hidden
    property: cost
    budget: 1
    driver: sorts
    args: size, "falling", 1, 1
    cost: { measure: work, bound: "3 * size * log2(size)", sizes: [128, 256] }
    requires: [The span is at most linear]

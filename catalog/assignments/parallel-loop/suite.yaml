formatVersion: 1
languages: [typescript, java]
allow: [AtomicInt, AtomicBool, AtomicRef, AtomicIntArray, Mutex, ReentrantMutex, Condition, Semaphore, BinarySemaphore]
tests:
  - name: Static chunks are dealt out in turn
    points: 10
    property: deadlock-freedom
    budget: 3000
    driver: shares-out
    inputs: ['"static", 0, 2, 1', '"static", 3, 1, 2', '"static", 7, 2, 2', '"static", 2, 3, 1', '"static", 2, 2, 5']
  - name: Each dynamic chunk runs once
    points: 10
    property: deadlock-freedom
    budget: 3000
    driver: shares-out
    inputs:
      - '"dynamic", 0, 2, 1'
      - '"dynamic", 3, 1, 2'
      - '"dynamic", 5, 2, 2'
      - '"dynamic", 2, 3, 1'
      - '"dynamic", 2, 2, 5'
  - name: Static threads work side by side
    points: 12
    property: deadlock-freedom
    budget: 3000
    driver: slow-iterations
    inputs: ['"static", 4, 2, 1', '"static", 7, 3, 2', '"static", 3, 2, 2', '"static", 2, 4, 1']
    requires: [Static chunks are dealt out in turn]
  - name: Dynamic chunks go to whoever is free
    points: 13
    property: deadlock-freedom
    budget: 3000
    driver: slow-iterations
    inputs: ['"dynamic", 4, 2, 1', '"dynamic", 7, 3, 2', '"dynamic", 3, 2, 2', '"dynamic", 2, 4, 1']
    requires: [Each dynamic chunk runs once]
  - name: Loops are independent
    points: 10
    visibility: hidden
    property: deadlock-freedom
    budget: 3000
    driver: nested-loops
    inputs: ['"static", 3, 2, 2', '"dynamic", 3, 2, 2']
    requires: [Static threads work side by side, Dynamic chunks go to whoever is free]
  - name: A dynamic loop balances its load
    points: 10
    property: cost
    driver: uneven-iterations
    args: size, n
    cost: { measure: span, bound: "1.25 * (size + 8 * size / n) / n + 9", threads: [2, 4, 8], sizes: [48] }
    requires: [Each dynamic chunk runs once]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    budget: 5000
    driver: shares-out
    inputs: ['"static", 2, 2, 1', '"dynamic", 2, 2, 1']
    requires: [Static threads work side by side, Dynamic chunks go to whoever is free]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 5000
    driver: shares-out
    inputs: ['"static", 3, 2, 1', '"dynamic", 3, 2, 1']
    requires: [Static threads work side by side, Dynamic chunks go to whoever is free]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    strategy: threads
    budget: 30
    driver: shares-out
    inputs: ['"static", 50, 3, 2', '"dynamic", 50, 3, 2']
    requires: [Static threads work side by side, Dynamic chunks go to whoever is free]
  - name: Right at full size
    points: 10
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    budget: 5
    driver: shares-out
    inputs:
      - '"static", 1000, 16, 7'
      - '"static", 300, 2, 1'
      - '"static", 1000, 3, 300'
      - '"static", 100, 2, 2000'
      - '"dynamic", 1000, 16, 7'
      - '"dynamic", 300, 2, 1'
      - '"dynamic", 1000, 3, 300'
      - '"dynamic", 100, 2, 2000'
    requires: [Static threads work side by side, Dynamic chunks go to whoever is free]
  - name: Side by side at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    budget: 20
    driver: slow-iterations
    inputs: ['"static", 200, 16, 3', '"dynamic", 200, 16, 3', '"dynamic", 1000, 2, 1']
    requires: [Static threads work side by side, Dynamic chunks go to whoever is free]

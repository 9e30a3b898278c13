formatVersion: 1
languages: [typescript, java]
allow: [Mutex, ReentrantMutex, Condition, Semaphore, AtomicInt, AtomicBool, AtomicRef]
tests:
  # A plain loop passes this and keeps every rule but that of overlap, so the points depend on the next test.
  - name: Items pass through one stage
    points: 0
    property: deadlock-freedom
    driver: negates-items
    inputs: ["1", "0", "7"] # items
    budget: 3000
  - name: Stages overlap
    points: 10
    property: deadlock-freedom
    driver: overlaps-stages
    inputs: ["1", "2"] # stages
    budget: 5000
    requires: [Items pass through one stage]
  - name: Order and the limit are kept
    points: 15
    property: deadlock-freedom
    driver: keeps-order
    inputs: ['"1", 1, 2', '"1", 2, 3', '"2", 2, 2', '"2", 3, 4', '"2 1", 2, 3'] # widths, limit, items
    budget: 8000
    requires: [Stages overlap]
  - name: A wide stage holds several items
    points: 15
    property: deadlock-freedom
    driver: fills-wide-stage
    inputs: ["2, 1", "3, 2"] # width, groups
    budget: 5000
    requires: [Stages overlap]
  - name: An error in a stage stops the pipeline
    points: 10
    property: deadlock-freedom
    driver: stops-on-error
    inputs: ['"stage", 1, 1, 0', '"stage", 1, 2, 1', '"stage", 2, 3, 1'] # what throws, width, limit, at which item
    budget: 8000
    requires: [Order and the limit are kept]
  - name: Items flow at the pace of the slowest stage
    points: 5
    property: cost
    driver: slow-stages
    cost: { measure: span, bound: "4 * size + 20", sizes: [8, 16, 32] }
    requires: [Items pass through one stage]
  - name: Waiting threads sleep
    points: 5
    property: no-busy-waiting
    driver: keeps-order
    inputs: ['"1", 1, 2', '"2", 3, 3']
    budget: 6000
    requires: [Order and the limit are kept]
  - name: No data races
    points: 10
    property: race-freedom
    driver: keeps-order
    inputs: ['"1", 2, 2', '"2 1", 3, 4']
    budget: 6000
    requires: [Order and the limit are kept]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    strategy: threads
    driver: keeps-order
    inputs: ['"2 1", 3, 8']
    budget: 50
    requires: [Order and the limit are kept]
  - name: An error in the source or the sink stops it too
    points: 8
    visibility: hidden
    property: deadlock-freedom
    driver: stops-on-error
    inputs: ['"source", 1, 1, 0', '"source", 2, 2, 1', '"sink", 1, 1, 0', '"sink", 2, 3, 1']
    budget: 6000
    requires: [An error in a stage stops the pipeline]
  - name: No races after an error
    points: 5
    visibility: hidden
    property: race-freedom
    driver: stops-on-error
    inputs: ['"source", 1, 2, 1', '"stage", 2, 2, 0', '"sink", 1, 2, 0']
    budget: 4000
    requires: [An error in the source or the sink stops it too]
  - name: Wide stages in a row
    points: 2
    visibility: hidden
    property: deadlock-freedom
    strategy: random
    driver: keeps-order
    inputs: ['"3 2", 4, 4', '"3 3", 3, 3']
    budget: 300
    requires: [Order and the limit are kept]
  - name: Many items and stages
    points: 4
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    driver: keeps-order
    inputs: ['"2 1", 4, 200', '"1 3 2 1 1 2 1 1 1 2", 12, 14', '"10", 12, 30']
    budget: 30
    requires: [Order and the limit are kept]
  - name: Many stages overlap
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    driver: overlaps-stages
    inputs: ["10"]
    budget: 20
    requires: [Order and the limit are kept]
  - name: A very wide stage
    points: 3
    visibility: hidden
    property: deadlock-freedom
    strategy: pct
    driver: fills-wide-stage
    inputs: ["10, 2"]
    budget: 20
    requires: [A wide stage holds several items]

formatVersion: 1
languages: [typescript, java]
allow: [AtomicBool, AtomicInt.get, AtomicInt.set, AtomicInt.getAndSet, AtomicInt.compareAndSet, AtomicInt.getAndAdd, AtomicInt.addAndGet, AtomicInt.getAndIncrement, AtomicInt.incrementAndGet, AtomicInt.getAndDecrement, AtomicInt.decrementAndGet, AtomicIntArray, AtomicRef, AtomicMarkableRef, AtomicStampedRef]
tests:
  - name: One thread protects and reclaims
    points: 5
    property: deadlock-freedom
    driver: one-thread
    inputs: ["1", "4"]
    threads: 1
    budget: 20000
  - name: No use after free
    points: 25
    property: deadlock-freedom
    driver: reader-and-writer
    inputs: ["3, true", "7, false"]
    threads: 2
    budget: 20000
    requires: [One thread protects and reclaims]
  - name: Garbage is bounded
    points: 15
    property: deadlock-freedom
    driver: slow-readers
    inputs: ["2, 1, 12", "2, 3, 30"]
    threads: 2
    budget: 20000
    requires: [No use after free]
  - name: Every thread retires
    points: 10
    property: deadlock-freedom
    driver: shared-counter
    inputs: ["2, 3"]
    threads: 2
    budget: 20000
    requires: [No use after free]
  - name: Nobody waits
    points: 10
    property: no-busy-waiting
    driver: shared-counter
    inputs: ["2, 2"]
    threads: 2
    budget: 20000
    requires: [Garbage is bounded, Every thread retires]
  - name: No data races
    points: 10
    property: race-freedom
    driver: shared-counter
    inputs: ["2, 2", "2, 6"]
    threads: 2
    budget: 15000
    requires: [Garbage is bounded, Every thread retires]
  - name: Real threads
    points: 5
    property: deadlock-freedom
    driver: shared-counter
    inputs: ["3, 8"]
    threads: 3
    strategy: threads
    budget: 100
    requires: [Garbage is bounded, Every thread retires]
  - name: Three threads retire
    points: 5
    visibility: hidden
    property: deadlock-freedom
    driver: shared-counter
    inputs: ["3, 1", "3, 2"]
    threads: 3
    budget: 15000
    requires: [Garbage is bounded, Every thread retires]
  - name: A reader that finds nothing protects nothing
    points: 2
    visibility: hidden
    property: deadlock-freedom
    driver: emptied-source
    threads: 2
    budget: 20000
    requires: [No use after free, Garbage is bounded]
  - name: A reader loses many races
    points: 3
    visibility: hidden
    property: deadlock-freedom
    driver: unlucky-reader
    inputs: ["100"]
    threads: 2
    budget: 30000
    requires: [No use after free, Garbage is bounded]
  - name: Every slot counts at full size
    points: 10
    visibility: hidden
    property: deadlock-freedom
    driver: slow-readers
    inputs: ["12, 4, 500", "12, 1, 60"]
    threads: 12
    budget: 20000
    requires: [Garbage is bounded]

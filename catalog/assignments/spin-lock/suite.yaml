formatVersion: 1
allow: [AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, AtomicMarkableRef, AtomicStampedRef]
tests:
  - name: Mutual exclusion, two threads
    points: 25
    property: safety
    threads: 2
    budget: 100000
  - name: Mutual exclusion, three threads
    points: 25
    property: safety
    threads: 3
    budget: 200000
  - name: No deadlock
    points: 35
    property: deadlock-freedom
    budget: 50000
    scenarios:
      - { each: lock() unlock(), threads: 2, rounds: true }
      - { each: lock() unlock(), threads: 3, rounds: true }
    requires: ["Mutual exclusion, two threads"]
  - name: Real threads
    points: 15
    property: safety
    strategy: threads
    budget: 1000
    scenarios:
      - { each: lock() unlock(), threads: 2, repeat: 3 }
      - { each: lock() unlock(), threads: 4 }
    requires: ["Mutual exclusion, two threads", No deadlock]

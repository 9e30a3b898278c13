formatVersion: 1
languages: [typescript, java]
allow: [Semaphore]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: One thread enters and signals
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: "enter() signal(0) leave() enter() signal(1) signal(0) leave()" }
  - name: The monitor admits one thread
    points: 5
    property: safety
    budget: 20000
    scenarios:
      - { each: enter() leave(), threads: 3, rounds: true }
    requires: [One thread enters and signals]
  - name: A signal hands the monitor over
    points: 20
    property: safety
    budget: 20000
    scenarios:
      - { calls: "enter() wait(0) leave() | enter() signal(0) leave()" }
      - { calls: "enter() signal(0) wait(0) leave()" }
      - { calls: "enter() wait(0) leave() | enter() signal(0) wait(0) leave()" }
    requires: [The monitor admits one thread]
  - name: No deadlock or lost wake-up
    points: 15
    property: deadlock-freedom
    budget: 20000
    requires: [A signal hands the monitor over]
  - name: A signaller goes before a newcomer
    points: 15
    property: safety
    budget: 20000
    scenarios:
      - { calls: "enter() wait(0) leave() | enter() signal(0) leave() | enter() leave()" }
      - { calls: "enter() wait(0) wait(0) leave() | enter() signal(0) leave() | enter() leave()" }
      - { calls: "enter() wait(0) leave() | enter() wait(0) leave() | enter() signal(0) leave()" }
    requires: [No deadlock or lost wake-up]
  - name: Conditions are separate
    points: 5
    property: safety
    budget: 20000
    scenarios:
      - { calls: "enter() wait(0) leave() | enter() wait(1) leave() | enter() signal(1) leave()" }
      - { args: "10", calls: "enter() wait(9) leave() | enter() wait(8) leave() | enter() signal(1) signal(0) signal(9) leave()" }
    requires: [No deadlock or lost wake-up]
  - name: Waiting threads sleep
    points: 3
    property: no-busy-waiting
    budget: 20000
    scenarios:
      - { calls: "enter() wait(0) leave() | enter() signal(0) leave() | enter() leave()" }
    requires: [No deadlock or lost wake-up]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 20000
    requires: [No deadlock or lost wake-up]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 200
    scenarios:
      - { each: enter() signal(0) wait(0) signal(0) leave(), threads: 2, repeat: 2 }
      - { calls: "enter() wait(0) leave() | enter() wait(1) signal(0) leave() | enter() signal(1) leave() | enter() signal(1) signal(0) leave()" }
    requires: [No deadlock or lost wake-up]
  - name: A woken thread can signal and wait
    points: 5
    visibility: hidden
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - { calls: "enter() wait(0) wait(0) leave() | enter() signal(0) signal(0) leave()" }
      - { calls: "enter() wait(0) signal(0) leave() | enter() wait(0) signal(0) leave() | enter() signal(0) leave() | enter() leave()" }
      - { calls: "enter() wait(0) wait(1) leave() | enter() wait(1) signal(0) signal(1) leave() | enter() signal(1) signal(0) signal(1) leave()" }
      - { args: "10", calls: "enter() wait(9) signal(8) leave() | enter() wait(8) wait(9) leave() | enter() signal(9) signal(9) leave()" }
    requires: [A signaller goes before a newcomer, Conditions are separate]
  - name: Nested signals come back one at a time
    points: 5
    visibility: hidden
    property: safety
    budget: 20000
    scenarios:
      - { calls: "enter() wait(0) wait(0) leave() | enter() signal(0) signal(0) leave()" }
      - { calls: "enter() wait(0) signal(0) leave() | enter() wait(0) signal(0) leave() | enter() signal(0) leave() | enter() leave()" }
      - { calls: "enter() wait(0) wait(1) leave() | enter() wait(1) signal(0) signal(1) leave() | enter() signal(1) signal(0) signal(1) leave()" }
      - { args: "10", calls: "enter() wait(9) signal(8) leave() | enter() wait(8) wait(9) leave() | enter() signal(9) signal(9) leave()" }
    requires: [A signaller goes before a newcomer, Conditions are separate]
  - name: No hang at full size
    points: 4
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach:
      args: [10]
      operations: [enter() wait(9) leave(), enter() signal(9) leave(), enter() wait(0) signal(0) leave(), enter() signal(0) leave()]
    requires: [No deadlock or lost wake-up, A signaller goes before a newcomer]
  - name: Waiting threads sleep at full size
    points: 2
    visibility: hidden
    property: no-busy-waiting
    scenarios: []
    reach:
      args: [10]
      operations: [enter() wait(9) leave(), enter() signal(9) leave(), enter() wait(0) signal(0) leave(), enter() signal(0) leave()]
    requires: [No hang at full size, Waiting threads sleep]
  - name: Right at full size
    points: 3
    visibility: hidden
    property: safety
    scenarios: []
    reach:
      args: [10]
      operations: [enter() wait(9) leave(), enter() signal(9) leave(), enter() wait(0) signal(0) leave(), enter() signal(0) leave()]
    requires: [No hang at full size]
  - name: No races at full size
    points: 3
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach:
      args: [10]
      operations: [enter() wait(9) leave(), enter() signal(9) leave(), enter() wait(0) signal(0) leave(), enter() signal(0) leave()]
    requires: [Right at full size]

formatVersion: 1
args: 2
operations: [enter(0) leave(0), enter(1) leave(1)]
scenarios:
  - calls: enter(0) leave(0) enter(1) leave(1) | enter(1) leave(1) enter(0) leave(0)
  - calls: enter(0) leave(0) | enter(0) leave(0) | enter(1) leave(1)
    rounds: true
  - calls: enter(1) leave(1) | enter(1) leave(1) | enter(1) leave(1)
  - { args: 1, calls: enter(1) leave(1) | enter(1) leave(1) | enter(0) leave(0) }

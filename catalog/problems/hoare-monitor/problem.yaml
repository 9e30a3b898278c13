formatVersion: 1
args: 2
operations:
  - enter() wait(0) leave()
  - enter() signal(0) leave()
  - enter() wait(1) signal(0) leave()
  - enter() signal(1) leave()
entering: [enter]
scenarios:
  - calls: enter() wait(0) leave() | enter() signal(0) leave()
  - calls: enter() wait(0) leave() | enter() signal(0) leave() | enter() leave()
  - calls: enter() wait(0) leave() | enter() wait(0) leave() | enter() signal(0) signal(0) leave()
  - calls: enter() wait(0) leave() | enter() wait(1) signal(0) leave() | enter() signal(1) leave()

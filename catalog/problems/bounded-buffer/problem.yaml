formatVersion: 1
args: 2
operations: [put(v), take()]
entering: [put, take]
removing: [take]
scenarios:
  - { args: 2, calls: put(1) put(2) take() put(3) take() put(4) take() take() put(5) take() }
  - { args: 1, calls: put(1) put(2) put(3) | take() take() take() }
  - { args: 2, calls: put(1) put(2) put(3) | take() take() take() }
  - { args: 1, calls: put(1) put(2) | put(3) | take() take() take() }
  - { args: 2, calls: put(1) put(2) | put(3) | take() take() take() }
  - { args: 1, calls: put(1) put(2) put(3) | take() take() | take() }
  - { args: 2, calls: put(1) put(2) put(3) | take() take() | take() }
  - { args: 1, calls: put(1) | put(2) | take() | take() }

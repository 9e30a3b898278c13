formatVersion: 1
operations: [send(v), receive()]
entering: [send, receive]
removing: [receive]
scenarios:
  - calls: send(1) send(2) receive() | receive() receive() send(3)
  - calls: send(1) | send(2) | receive()
  - calls: send(1) send(2) | send(3) | receive() receive() receive()
  - calls: send(1) send(2) send(3) | receive() receive() | receive()
  - calls: send(1) | send(2) | receive() | receive()

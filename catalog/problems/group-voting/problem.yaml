formatVersion: 1
args: n, 2
operations: [vote(true), vote(false), resign()]
scenarios:
  - calls: vote(true) vote(false) vote(true) | vote(true) vote(false) vote(false)
  - calls: vote(true) vote(true) | vote(false) | vote(false) vote(true)
  - calls: vote(true) | vote(true) | vote(false) | vote(false)
  - { args: "n, 3", calls: vote(true) vote(false) | vote(true) vote(false) | vote(false) vote(true) }

formatVersion: 1
args: n
operations: [update(v), scan()]
scenarios:
  - calls: update(1) scan() | update(2) scan()
  - calls: update(1) update(2) update(3) | scan() scan()
  - calls: update(1) | update(2) | scan()
  - calls: update(1) update(2) | scan()
    forever: true
    only: [wait-freedom, starvation-freedom]

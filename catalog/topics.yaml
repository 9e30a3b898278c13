# The catalog's assignments by topic, in an order in which they can be taught. One that is not named here comes last.
Locks:
  - two-thread-lock
  - n-thread-lock
  - fenced-lock
  - spin-lock
  - fair-lock
  - local-spin-lock
  - futex-mutex
  - reentrant-lock
Blocking and coordination:
  - monitor-semaphore
  - bounded-buffer
  - semaphore-buffer
  - barrier
  - future
  - rendezvous-channel
  - dining-philosophers
  - resource-allocator
  - bank-accounts
  - readers-writer-lock
  - counting-semaphore
  - condition-variable
Stories:
  - water-molecules
  - sleeping-barber
  - one-lane-bridge
  - group-voting
  - santa-claus
Who goes next:
  - priority-lock
  - priority-inheritance
  - bounded-bypass-lock
  - hoare-monitor
  - bankers-algorithm
  - timed-semaphore
Tasks:
  - fork-join-sum
  - parallel-sort
  - parallel-loop
  - thread-pool
  - task-graph
  - async-finish
Messages and transactions:
  - select-channel
  - actors
  - dataflow-pipeline
  - coroutine
  - transactional-memory
Concurrent data structures:
  - ring-buffer
  - lock-free-stack
  - pooled-stack
  - load-linked
  - exchanger
  - lock-free-queue
  - hazard-pointers
  - lazy-set
  - lock-free-set
  - striped-hash-set
  - work-stealing-deque
Wait-free algorithms:
  - consensus
  - wait-free-counter
  - atomic-snapshot
  - wait-free-queue
Memory orderings:
  - weak-spin-lock
  - lazy-initialisation
  - weak-ring-buffer
  - weak-stack
  - sequence-lock

formatVersion: 1
args: 2, 2
operations: [reindeer(), elf(), nextGroup() dismiss()]
# Santa is always thread 0, and no more threads call reindeer() than make a team.
scenarios:
  - calls: nextGroup() dismiss() nextGroup() dismiss() | reindeer() reindeer() | reindeer() reindeer()
  - calls: nextGroup() dismiss() nextGroup() dismiss() | elf() elf() | elf() | elf()
  - calls: nextGroup() dismiss() nextGroup() dismiss() | reindeer() elf() | reindeer() elf()
  - { args: "1, 1", calls: (nextGroup() dismiss()) * 3 | reindeer() elf() | elf() }

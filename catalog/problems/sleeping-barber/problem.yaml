formatVersion: 1
args: 2
operations: [getHaircut(v), nextCustomer() finishCut()]
# There is one barber, and he is always thread 0.
scenarios:
  - calls: nextCustomer() finishCut() | getHaircut(1) | getHaircut(2) | getHaircut(3)
  - calls: (nextCustomer() finishCut()) * 3 | getHaircut(1) getHaircut(3) | getHaircut(2)
  - { args: 1, calls: nextCustomer() finishCut() nextCustomer() finishCut() | getHaircut(1) getHaircut(3) | getHaircut(2) getHaircut(4) }

formatVersion: 1
operations: [hydrogen(v), oxygen(v)]
# The masses are powers of two, so a sum tells which atoms are in it.
scenarios:
  - calls: hydrogen(1) hydrogen(8) | hydrogen(2) oxygen(16) | oxygen(4) hydrogen(32)
  - calls: hydrogen(1) | hydrogen(2) | hydrogen(4) | oxygen(8)
  - calls: hydrogen(1) | hydrogen(2) | oxygen(4) | oxygen(8)
  - calls: hydrogen(1) hydrogen(16) | hydrogen(2) | hydrogen(4) | oxygen(8) oxygen(32)

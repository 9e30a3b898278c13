formatVersion: 1
operations: [increment(), get()]
scenarios:
  - calls: increment() get() | increment() get()
  - calls: increment() increment() | increment() get() | get() get()
  - calls: increment() get() | increment()
    forever: true
    only: [wait-freedom, starvation-freedom]

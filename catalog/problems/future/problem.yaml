formatVersion: 1
operations: [complete(v), get(), isDone()]
scenarios:
  - calls: complete(1) | get() | get()
  - calls: complete(1) get() | complete(2) get()
  - calls: complete(1) | complete(2) isDone() | isDone() get()

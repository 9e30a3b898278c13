formatVersion: 1
args: 0
operations:
  - loadLinked() storeConditional(v)
  - store(v)
  - loadLinked()
  - validate()
  - storeConditional(v)
scenarios:
  - calls: loadLinked() storeConditional(1) loadLinked() | loadLinked() storeConditional(2) loadLinked()
  - calls: loadLinked() validate() storeConditional(1) | store(2) loadLinked() validate()
  - calls: loadLinked() storeConditional(1) | loadLinked() storeConditional(2) | loadLinked() validate()

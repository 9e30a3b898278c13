title: Lock for n threads from reads and writes
problem: lock

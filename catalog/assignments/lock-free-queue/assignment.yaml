title: Lock-free queue
problem: queue

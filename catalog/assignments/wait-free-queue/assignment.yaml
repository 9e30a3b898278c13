title: Wait-free queue
problem: queue

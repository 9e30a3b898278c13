title: Lock-free stack
problem: stack

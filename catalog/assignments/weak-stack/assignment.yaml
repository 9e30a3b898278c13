title: Lock-free stack on weak memory
problem: stack

title: Lock-free set
problem: set

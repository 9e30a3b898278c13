title: Lazy list set
problem: set

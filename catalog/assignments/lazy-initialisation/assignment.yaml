title: Lazy initialisation
problem: lazy

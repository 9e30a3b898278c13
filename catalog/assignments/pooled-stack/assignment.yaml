title: Stack with a pool of nodes
problem: pooled-stack

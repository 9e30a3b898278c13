title: Wait-free counter
problem: counter

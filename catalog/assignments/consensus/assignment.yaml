title: Wait-free consensus
problem: consensus

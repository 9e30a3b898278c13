title: Parallel loop

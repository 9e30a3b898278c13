title: Parallel sort

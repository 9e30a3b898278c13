title: The banker's algorithm
problem: banker

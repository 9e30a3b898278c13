title: Water molecules
problem: water-molecules

title: Load-linked and store-conditional
problem: load-linked

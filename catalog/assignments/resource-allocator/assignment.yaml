title: Allocating several resources at once
problem: resource-allocator

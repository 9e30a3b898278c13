title: Thread pool

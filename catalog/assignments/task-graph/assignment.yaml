title: Task graph with a greedy scheduler

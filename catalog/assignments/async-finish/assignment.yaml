title: Async and finish

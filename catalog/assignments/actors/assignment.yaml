title: Actors

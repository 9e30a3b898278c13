title: Hazard pointers

title: Signal-and-urgent-wait monitor
problem: hoare-monitor

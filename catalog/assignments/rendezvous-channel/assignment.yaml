title: Rendezvous channel
problem: rendezvous-channel

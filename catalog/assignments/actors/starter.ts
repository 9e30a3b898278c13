export interface Actor {
  send(message: number): void;
}

export default class ActorSystem {
  constructor(private readonly workers: number) {}

  create(handler: (message: number) => void): Actor {
    return {
      send: (message) => {
        // Put the message into this actor's mailbox, and see that a worker gets to it.
      },
    };
  }

  shutdown(): void {
    // Wait until every message has been handled, and end the workers.
  }
}

/** First in, first out. An array's `shift` moves every other item, which a long queue cannot afford. */
export class Queue<Item> {
  private incoming: Item[] = [];
  /** The oldest items, with the very oldest last. */
  private outgoing: Item[] = [];

  get length(): number {
    return this.incoming.length + this.outgoing.length;
  }

  push(item: Item): void {
    this.incoming.push(item);
  }

  shift(): Item | undefined {
    if (this.outgoing.length === 0) [this.outgoing, this.incoming] = [this.incoming.reverse(), this.outgoing];
    return this.outgoing.pop();
  }
}

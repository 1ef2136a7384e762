type Changeable = unknown[] | Map<unknown, unknown>;

/** What lists and maps held before a job first changed them, so that the job can be taken back. */
export class Journal {
  #before: Map<Changeable, unknown[]> | undefined;

  /** Forgets the job before, and starts another. */
  start(): void {
    if (this.#before?.size !== 0) this.#before = new Map();
  }

  /** To be called before a change. Gives the container back. */
  note<Kind extends Changeable>(container: Kind): Kind {
    if (this.#before?.has(container) === false) this.#before.set(container, [...container]);
    return container;
  }

  /** Takes back every change since the start. */
  rollBack(): void {
    for (const [container, items] of this.#before ?? []) {
      if (container instanceof Map) {
        container.clear();
        for (const [key, value] of items as [unknown, unknown][]) container.set(key, value);
      } else Object.assign(container, items).length = items.length;
    }
    this.start();
  }
}

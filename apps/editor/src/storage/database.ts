import { type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';

type Work<Mode extends IDBTransactionMode, Result> = (
  transaction: IDBPTransaction<unknown, string[], Mode>,
) => Promise<Result>;

/**
 * An IndexedDB database that connects again when it has to. Each kind of data has its own: adding a store to one would
 * have to wait for every open page of an earlier version.
 */
export class Database {
  /** Called when the browser has closed or cleared it. */
  onLost: () => void = () => {};
  private connection: Promise<IDBPDatabase> | undefined;

  constructor(
    private readonly name: string,
    private readonly stores: Readonly<Record<string, IDBObjectStoreParameters>>,
  ) {}

  /** Reads in one transaction. */
  read<Result>(work: Work<'readonly', Result>): Promise<Result> {
    return this.run('readonly', work, 'default');
  }

  /** Writes all or nothing. With `strict` it resolves only once the data is on the disk. */
  write<Result>(work: Work<'readwrite', Result>, durability: IDBTransactionDurability = 'strict'): Promise<Result> {
    return this.run('readwrite', work, durability);
  }

  private async run<Mode extends IDBTransactionMode, Result>(
    mode: Mode,
    work: Work<Mode, Result>,
    durability: IDBTransactionDurability,
  ): Promise<Result> {
    const begin = async () => (await this.connect()).transaction(Object.keys(this.stores), mode, { durability });
    const transaction = await begin().catch(() => {
      this.disconnect();
      return begin();
    });
    try {
      return (await Promise.all([work(transaction), transaction.done]))[0];
    } catch (failure) {
      // Safari's connection can die without a word.
      this.disconnect();
      try {
        transaction.abort();
      } catch {
        // It has already ended.
      }
      throw transaction.error ?? failure;
    }
  }

  private connect(): Promise<IDBPDatabase> {
    const lost = (): void => {
      this.disconnect();
      this.onLost();
    };
    this.connection ??= openDB(this.name, 1, {
      upgrade: (created) => {
        for (const [name, options] of Object.entries(this.stores)) created.createObjectStore(name, options);
      },
      blocking: lost,
      terminated: lost,
    });
    return this.connection;
  }

  private disconnect(): void {
    this.connection?.then((open) => open.close()).catch(() => {});
    this.connection = undefined;
  }
}

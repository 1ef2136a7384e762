/** A value in `localStorage`, as JSON with the version of its format. */
export class LocalRecord<Value extends object> {
  constructor(
    readonly key: string,
    private readonly version: number,
  ) {}

  /** What is stored, if anything. Throws if it cannot be read, so that no caller writes over it. */
  read(): Value | undefined {
    const text = localStorage.getItem(this.key);
    if (text === null) return undefined;
    const stored = JSON.parse(text);
    if (stored?.version !== this.version)
      throw new Error(`they are in format ${stored?.version}, and this editor reads ${this.version}`);
    return stored;
  }

  /** Replaces what is stored. */
  write(value: Value): void {
    localStorage.setItem(this.key, JSON.stringify({ version: this.version, ...value }));
  }

  /** Calls back when another tab has written it. */
  watch(onChange: () => void): void {
    addEventListener('storage', ({ key, newValue }) => key === this.key && newValue !== null && onChange());
  }
}

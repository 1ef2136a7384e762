/** Where the messages of a script go. */
export class Output {
  /** What has been shown where there is no editor to show it. */
  readonly lines: string[] = [];
  /** The texts that `execute()` and `:redir` are collecting. */
  readonly captures = new Set<{ text: string }>();
  /** The running `:redir`. */
  redirection: { text: string; deliver(text: string): void } | undefined;

  constructor(private readonly show?: (text: string, continues: boolean) => void) {}

  /** Starts a line, or with `continues`, adds to the last. A silent message is only collected. */
  write(text: string, isSilent: boolean, continues = false): void {
    for (const capture of this.captures) capture.text += continues ? text : `\n${text}`;
    if (isSilent) return;
    if (this.show) this.show(text, continues);
    else if (!this.captures.size) this.lines.push(text);
  }
}

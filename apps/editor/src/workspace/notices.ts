import { isCancelled } from '../files/disk.ts';
import { Store } from './store.ts';

/** A toast. A problem stays until it is dismissed. */
export interface Notice {
  readonly text: string;
  readonly problem: boolean;
}

/** The toasts in view. */
export const notices = new Store<readonly Notice[]>([]);

/** Takes a toast away. */
export function dismiss(notice: Notice): void {
  notices.set(notices.value.filter((other) => other !== notice));
}

/** Shows a toast, in place of one with the same text. */
export function notify(text: string, problem = false): void {
  const notice = { text, problem };
  notices.set([...notices.value.filter((other) => other.text !== text && (other.problem || problem)), notice]);
  if (!problem) setTimeout(() => dismiss(notice), 2500);
}

/** The readable cause in whatever was thrown. */
export function causeOf(failure: unknown): string {
  const { name, message } = failure as Error;
  return name === 'QuotaExceededError' ? "the browser's storage is full." : (message ?? String(failure));
}

/** A rejection handler that shows what failed and why. Closing a file dialog is no failure. */
export function reportAs(what: string): (failure: unknown) => void {
  return (failure) => {
    if (!isCancelled(failure)) notify(`${what}: ${causeOf(failure)}`, true);
  };
}

/** A question that the app is waiting on. */
export type Question =
  | { kind: 'confirm'; title: string; text: string; answers: readonly string[] }
  | { kind: 'encoding'; name: string; candidates: readonly string[]; bytes: Uint8Array };

/** The open questions; the first is shown. */
export const questions = new Store<readonly { question: Question; answer: (answer?: string) => void }[]>([]);

/** Asks in a dialog. Resolves to undefined if the person cancels. */
export function ask(question: Question): Promise<string | undefined> {
  return new Promise((resolve) => {
    const answer = (chosen?: string): void => {
      questions.set(questions.value.filter((open) => open.question !== question));
      resolve(chosen);
    };
    questions.set([...questions.value, { question, answer }]);
  });
}

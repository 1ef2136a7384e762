import { Cancelled } from '../files/disk.ts';
import { Store } from './store.ts';

/** A toast. A problem stays until it is dismissed. */
export interface Notice {
  readonly text: string;
  readonly problem: boolean;
  /** A later toast on the same topic takes its place. */
  readonly topic: string;
}

/** The toasts in view. */
export const notices = new Store<readonly Notice[]>([]);

/** Takes the toast on a topic away. */
export function dismissTopic(topic: string): void {
  notices.set(notices.value.filter((other) => other.topic !== topic));
}

/** Shows a toast. */
export function notify(text: string, problem = false, topic = text): void {
  const notice = { text, problem, topic };
  notices.set([...notices.value.filter((other) => other.topic !== topic && (other.problem || problem)), notice]);
  if (!problem) setTimeout(() => notices.set(notices.value.filter((other) => other !== notice)), 2500);
}

/** The readable cause in whatever was thrown. */
export function causeOf(failure: unknown): string {
  const { name, message } = Object(failure) as Partial<Error>;
  return name === 'QuotaExceededError' ? "the browser's storage is full." : message || String(failure);
}

/** A rejection handler that shows what failed and why. Closing a file dialog is no failure. */
export function reportAs(what: string): (failure: unknown) => void {
  return (failure) => {
    if (!(failure instanceof Cancelled)) notify(`${what}: ${causeOf(failure)}`, true);
  };
}

/** A question that the app is waiting on. */
export type Question =
  | { kind: 'confirm'; title: string; text: string; answers: readonly string[] }
  | { kind: 'encoding'; title: string; candidates: readonly string[]; bytes: Uint8Array };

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

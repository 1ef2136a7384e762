import type { Context } from './context.ts';

/**
 * Carries on when a command's promise is fulfilled with anything but false, or shows why it was rejected. The result is
 * false if either step failed.
 */
export function after<Outcome>(
  vim: Context,
  promise: Promise<Outcome>,
  carryOn: (outcome: Outcome) => unknown,
): Promise<unknown> {
  const inJob = (work: () => unknown): unknown => (vim.act(() => [work()]) ?? [false])[0];
  return promise.then(
    (outcome) => outcome !== false && inJob(() => carryOn(outcome)),
    (failure) =>
      inJob(() => {
        throw failure;
      }),
  );
}

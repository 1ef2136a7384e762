import { readdirSync } from 'node:fs';

function walk(folder) {
  return readdirSync(folder || '.', { withFileTypes: true }).flatMap((entry) => {
    if (/^(node_modules|dist|test-results|\.git)$/.test(entry.name)) return [];
    return entry.isDirectory() ? walk(`${folder}${entry.name}/`) : folder + entry.name;
  });
}

/** The project's own files whose paths match, from its root. */
export const listFiles = (pattern) =>
  walk('')
    .filter((path) => pattern.test(path))
    .sort();

/** Prints a check's problems and fails, or prints that all is well. */
export function report(problems, allIsWell) {
  console.log(problems.join('\n') || allIsWell);
  process.exitCode = problems.length ? 1 : 0;
}

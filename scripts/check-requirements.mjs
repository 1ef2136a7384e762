// Fails on a criterion in .kiro/specs that no test cites, and on a citation of none.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { listFiles, report } from './project-files.mjs';

const idsIn = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** What is wrong between the text of the requirements and that of the tests. */
export function traceProblems(requirements, tests) {
  const criteria = idsIn(requirements, /^- \*\*([A-Z]+-\d+\.\d+)\*\*/gm);
  const cited = new Set(idsIn(tests, /\[([A-Z]+-\d+\.\d+)\]/g));
  return [
    ...criteria.filter((id) => !cited.has(id)).map((id) => `${id} has no test`),
    ...criteria.filter((id, index) => criteria.indexOf(id) < index).map((id) => `${id} is defined twice`),
    ...[...cited].filter((id) => !criteria.includes(id)).map((id) => `${id} is cited by a test, but is no criterion`),
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const textOf = (pattern) =>
    listFiles(pattern)
      .map((file) => readFileSync(file, 'utf8'))
      .join('\n');
  const problems = traceProblems(textOf(/^\.kiro\/specs\/.*\/requirements\.md$/), textOf(/\.(test|spec)\.tsx?$/));
  report(problems, 'Every criterion has a test.');
}

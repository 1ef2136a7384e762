import welcome from '../welcome.md?raw';

/** A document of a million characters, for trying the GPU layer and the overview. */
export function millionCharacters(): string {
  const parts = Array.from({ length: Math.ceil(1.1e6 / welcome.length) }, (_, index) =>
    welcome.replace(/^# .*/, `# Part ${index + 1}`),
  );
  return parts.join('\n').slice(0, 1e6);
}

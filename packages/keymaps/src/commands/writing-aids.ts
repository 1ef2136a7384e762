// What is loaded with `import()` is a file of its own.
export { askForName, writingAids } from '@markeys/writing-aids';

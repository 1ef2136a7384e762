// What is loaded with `import()` is a file of its own. One that is also imported outright gets a bundler's helper.
export { commandLine } from '@markeys/vim-syntax/command-line';

// A chunk of its own, since it brings all of Vim script with it.
export { vimPlugin } from 'markeys/vim';

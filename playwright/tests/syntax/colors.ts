/** The computed colour of the first text in the editor that has `word` in it. */
export const colorOf = (page, word) =>
  page.evaluate((wanted) => {
    const walker = document.createTreeWalker(document.querySelector('.cm-content'), NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      if (walker.currentNode.data.includes(wanted)) return getComputedStyle(walker.currentNode.parentElement).color;
    }
    return undefined;
  }, word);

/** Colours as the browser writes them. `keyword` is that of CodeMirror's default style. */
export const colors = {
  plain: 'rgb(0, 0, 0)',
  keyword: 'rgb(119, 0, 136)',
  red: 'rgb(255, 0, 0)',
  blue: 'rgb(0, 0, 255)',
  white: 'rgb(255, 255, 255)',
};

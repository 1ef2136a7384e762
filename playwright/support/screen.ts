// Hosts that scroll in different ways, and what a person can see in them. These run in the browser.

/** Lays the editor out: it scrolls itself, a pane round it does, or the page does. */
export function layOut(kind) {
  document.body.style.margin = '0';
  view.dom.style.height = kind === 'editor' ? '400px' : 'auto';
  const pane = document.createElement('div');
  pane.style.cssText = kind === 'pane' ? 'height: 310px; overflow: auto' : '';
  const [header, footer] = ['70px', '900px'].map((height) =>
    Object.assign(document.createElement('div'), { style: `height: ${height}` }),
  );
  pane.append(view.dom);
  document.body.replaceChildren(header, pane, footer);
  view.focus();
  return new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
}

/** The numbers of the first and last line that can be seen whole, found by hit-testing, and of the cursor's. */
export async function sight() {
  await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
  const { doc, selection } = view.state;
  const isSeen = ({ left, top, bottom }) =>
    [top + 1.9, bottom - 1.9].every((y) => view.contentDOM.contains(document.elementFromPoint(left + 3, y)));
  const numbers = [...view.contentDOM.querySelectorAll('.cm-line')]
    .filter((line) => isSeen(line.getBoundingClientRect()))
    .map((line) => doc.lineAt(view.posAtDOM(line)).number);
  const { head } = selection.main;
  return {
    first: numbers[0],
    last: numbers.at(-1),
    cursor: doc.lineAt(head).number,
    showsCursor: isSeen(view.coordsAtPos(head, 1)),
  };
}

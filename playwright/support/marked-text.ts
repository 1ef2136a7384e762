/** Reads text in which `‸` is the cursor and `«` the selection's other end. Offsets are UTF-16, as CodeMirror's are. */
export function unmark(marked) {
  const doc = marked.replace(/[‸«]/g, '');
  const head = Math.max(0, marked.replace('«', '').indexOf('‸'));
  const anchor = marked.includes('«') ? marked.replace('‸', '').indexOf('«') : head;
  return { doc, selection: { anchor, head } };
}

/** Writes a state's text with its selection marked. */
export function mark({ doc, selection }) {
  const marks = selection.ranges.flatMap(({ anchor, head }) => [
    [head, '‸'],
    ...(anchor === head ? [] : [[anchor, '«']]),
  ]);
  return marks
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, sign]) => text.slice(0, at) + sign + text.slice(at), doc.toString());
}

import CodeMirror from '@uiw/react-codemirror';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { KeymapSelector, useHotkeys, useKeymap, useMarkeys } from '../src/index.ts';

function Page() {
  const { loading } = useKeymap(undefined, 'vim');
  useHotkeys([{ keys: 'e', category: 'single', action() {} }]);
  return (
    <main aria-busy={loading}>
      <KeymapSelector value="vim" onChange={() => {}} />
      <CodeMirror extensions={[useMarkeys({ keymap: 'vim' })]} />
    </main>
  );
}

test('the hooks and the selector render on a server [KEY-9.2]', () => {
  const html = renderToString(<Page />);
  expect(html).toContain('aria-busy="true"');
  expect(html.match(/<input[^>]*checked[^>]*>/g)).toEqual([expect.stringContaining('value="vim"')]);
});

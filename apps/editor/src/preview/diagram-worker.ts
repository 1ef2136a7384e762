import mermaid from 'mermaid';
import { answerWith } from './background.ts';

let drawn = 0;

const draw = async (source: string, theme?: 'dark'): Promise<string> =>
  (await mermaid.render(`diagram-${++drawn}`, source, { config: theme && { theme } })).svg;

// Both, since printing needs the light one at once. Mermaid's `auto` follows the system, and not the app.
answerWith(async (source) => ({ light: await draw(source), dark: await draw(source, 'dark') }));

import { answerWith } from './background.ts';
import { render } from './render.ts';

answerWith(render);

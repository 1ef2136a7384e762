import { type ReactElement, useState } from 'react';
import { Modal } from '../components/modal.tsx';
import { encodingLabels } from '../files/encodings.ts';
import { type Question, questions } from '../workspace/notices.ts';
import { useStore } from '../workspace/store.ts';

interface Asking<Kind> {
  question: Extract<Question, { kind: Kind }>;
  answer: (answer?: string) => void;
}

function Answers({
  labels,
  answer,
}: {
  labels: Record<string, string>;
  answer: (answer?: string) => void;
}): ReactElement {
  return (
    <div className="actions">
      <button type="button" onClick={() => answer()}>
        Cancel
      </button>
      {Object.entries(labels).map(([value, label]) => (
        <button type="button" className="primary" key={label} onClick={() => answer(value)}>
          {label}
        </button>
      ))}
    </div>
  );
}

function EncodingQuestion({ question: { title, candidates, bytes }, answer }: Asking<'encoding'>): ReactElement {
  const [encoding, setEncoding] = useState(candidates[0] ?? 'windows-1252');
  // The sample starts at the line of the first byte that the code pages disagree on.
  const start =
    bytes.lastIndexOf(
      10,
      bytes.findIndex((byte) => byte > 127),
    ) + 1;
  return (
    <Modal title={title} onClose={() => answer()}>
      <p>
        It looks like {encodingLabels[candidates[0] ?? encoding]}. Check that the text below reads right; it will be
        saved in the same code page.
      </p>
      <label className="field">
        Code page
        <select value={encoding} onChange={(event) => setEncoding(event.target.value)}>
          {candidates.map((candidate) => (
            <option key={candidate} value={candidate}>
              {encodingLabels[candidate]}
            </option>
          ))}
        </select>
      </label>
      <pre className="sample">
        {new TextDecoder(encoding)
          .decode(bytes.subarray(start, start + 400), { stream: true })
          .split('\n', 8)
          .join('\n')}
      </pre>
      <Answers labels={{ [encoding]: 'Open' }} answer={answer} />
    </Modal>
  );
}

/** The dialog of the question that the app is waiting on. */
export function Questions(): ReactElement | null {
  const [open] = useStore(questions);
  if (!open) return null;
  const { question, answer } = open;
  if (question.kind === 'encoding')
    return <EncodingQuestion key={question.title} question={question} answer={answer} />;
  return (
    <Modal key={question.title} title={question.title} onClose={() => answer()}>
      <p>{question.text}</p>
      <Answers labels={Object.fromEntries(question.answers.map((label) => [label, label]))} answer={answer} />
    </Modal>
  );
}

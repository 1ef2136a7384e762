import { CircleAlert, CircleCheck, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../components/icon-button.tsx';
import { dismissTopic, notices } from '../workspace/notices.ts';
import { useStore } from '../workspace/store.ts';

/** The toasts. */
export function Toasts(): ReactElement {
  return (
    <section className="toasts" aria-label="Notices" aria-live="polite">
      {useStore(notices).map((notice) => (
        <div
          key={notice.topic}
          className={notice.problem ? 'toast problem' : 'toast'}
          role={notice.problem ? 'alert' : undefined}
        >
          {notice.problem ? <CircleAlert size={17} aria-hidden /> : <CircleCheck size={17} aria-hidden />}
          <span>{notice.text}</span>
          {notice.problem && <IconButton icon={X} label="Dismiss" onClick={() => dismissTopic(notice.topic)} />}
        </div>
      ))}
    </section>
  );
}

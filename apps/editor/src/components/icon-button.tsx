import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

/** A button that shows only an icon. */
export function IconButton({
  icon: Icon,
  label,
  ...rest
}: { icon: LucideIcon; label: string } & ComponentProps<'button'>): ReactElement {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...rest}>
      <Icon size={17} aria-hidden />
    </button>
  );
}

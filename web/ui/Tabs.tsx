import type { ComponentChildren, JSX, TargetedKeyboardEvent } from 'preact';
import { useId } from 'preact/hooks';

interface Props<T extends string> {
  label: string;
  names: Record<T, string>;
  value: T;
  onChange(value: T): void;
  /** The chosen tab's panel. */
  children: ComponentChildren;
}

export function Tabs<T extends string>({
  label,
  names,
  value,
  onChange,
  children,
}: Props<T>): JSX.Element {
  const id = useId();
  const tabs = Object.keys(names) as T[];
  const onKeyDown = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    const at = tabs.indexOf(value);
    const [back, next] = [at - 1, (at + 1) % tabs.length];
    const to = {
      ArrowLeft: back,
      ArrowUp: back,
      ArrowRight: next,
      ArrowDown: next,
      Home: 0,
      End: -1,
    }[event.key];
    if (to === undefined || event.altKey) return;
    event.preventDefault();
    onChange(tabs.at(to) ?? value);
    [...event.currentTarget.querySelectorAll('button')].at(to)?.focus();
  };
  return (
    <>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map((tab) => (
          <button
            key={tab}
            id={id + tab}
            type="button"
            role="tab"
            aria-selected={tab === value}
            tabIndex={tab === value ? 0 : -1}
            onClick={() => onChange(tab)}
          >
            {names[tab]}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={id + value}>
        {children}
      </div>
    </>
  );
}

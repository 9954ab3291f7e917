import type { ComponentChildren, JSX } from 'preact';

interface Props {
  value: string;
  unit: string;
  badge?: { text: string; sure: boolean } | undefined;
  /** Opens the evidence for a badge that is sure. */
  onBadge?: (() => void) | undefined;
  /** Smaller numbers, by name. */
  facts: Record<string, string>;
  /** A sentence on what the value is. */
  children: ComponentChildren;
}

/** A view's main result, which screen readers announce. */
export function Headline({ value, unit, badge, onBadge, facts, children }: Props): JSX.Element {
  return (
    <div class="figures">
      <p class="lead" role="status">
        <span>
          <strong>{value}</strong> {unit}
        </span>{' '}
        {badge?.sure && onBadge ? (
          <button
            type="button"
            class="badge"
            aria-haspopup="dialog"
            title="Check the proof yourself"
            onClick={onBadge}
          >
            {badge.text}
          </button>
        ) : (
          badge && <span class={`badge ${badge.sure ? '' : 'unsure'}`}>{badge.text}</span>
        )}
      </p>
      <p class="note">{children}</p>
      <dl>
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

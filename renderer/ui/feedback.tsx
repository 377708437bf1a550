import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import './feedback.css';

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  /** What to do next. */
  children?: ReactNode;
  /** The buttons that do it. */
  actions?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, actions }: EmptyStateProps): ReactElement {
  return (
    <div className="ui-empty">
      {Icon && (
        <span className="ui-empty-icon">
          <Icon size={20} />
        </span>
      )}
      <h2>{title}</h2>
      {children && <p>{children}</p>}
      {actions && <div className="ui-empty-actions">{actions}</div>}
    </div>
  );
}

/** Without a `fraction`, it only shows that work goes on. */
export function ProgressBar({ label, fraction }: { label: string; fraction?: number }): ReactElement {
  const percent = fraction === undefined ? undefined : Math.round(fraction * 100);
  return (
    <div className="ui-progress" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div style={percent === undefined ? undefined : { width: `${percent}%` }} />
    </div>
  );
}

type Tone = 'info' | 'success' | 'warning' | 'error';
const TONE_ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

export function ToneIcon({ tone }: { tone: Tone }): ReactElement {
  const Icon = TONE_ICONS[tone];
  return <Icon size={14} className="ui-tone-icon" data-tone={tone} role="img" aria-label={tone} />;
}

export function Notice({
  tone = 'info',
  children,
  action,
}: {
  tone?: Tone;
  children: ReactNode;
  action?: ReactNode;
}): ReactElement {
  return (
    <div className="ui-notice" data-tone={tone}>
      <ToneIcon tone={tone} />
      <div className="stack grow">
        <p>{children}</p>
        {action && <div className="inline">{action}</div>}
      </div>
    </div>
  );
}

export function Badge({ tone, children }: { tone?: Tone; children: ReactNode }): ReactElement {
  return (
    <span className="ui-badge" data-tone={tone}>
      {children}
    </span>
  );
}

export function Swatch({ colour }: { colour: string }): ReactElement {
  return <span className="ui-swatch" style={{ background: colour }} />;
}

/** A figure with its name. */
export function Stat({ label, value }: { label: string; value: ReactNode }): ReactElement {
  return (
    <dl className="ui-stat">
      <dt>{label}</dt>
      <dd>{value}</dd>
    </dl>
  );
}

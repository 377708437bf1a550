import { ChevronRight, type LucideIcon } from 'lucide-react';
import { Tabs as RadixTabs } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { classes } from './classes.ts';
import './layout.css';

interface PanelHeaderProps {
  title: string;
  subtitle?: string;
  icon?: LucideIcon;
  actions?: ReactNode;
}

/** The top of an inspector: what is selected. */
export function PanelHeader({ title, subtitle, icon: Icon, actions }: PanelHeaderProps): ReactElement {
  return (
    <div className="ui-panel-header">
      {Icon && (
        <span className="ui-panel-icon">
          <Icon size={16} />
        </span>
      )}
      <div className="grow">
        <h2 className="truncate" title={title}>
          {title}
        </h2>
        {subtitle && <p className="muted truncate">{subtitle}</p>}
      </div>
      {actions}
    </div>
  );
}

interface SectionProps {
  title?: string;
  actions?: ReactNode;
  /** Lets it fold, and says how it starts. A folded section does not mount its children. */
  fold?: 'open' | 'closed';
  children?: ReactNode;
}

export function Section({ title, actions, fold, children }: SectionProps): ReactElement {
  const [open, setOpen] = useState(fold !== 'closed');
  const toggle = fold && (
    <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
      {title}
      <ChevronRight size={12} />
    </button>
  );
  return (
    <section className="ui-section">
      {title && (
        <div className="ui-section-head">
          <h3 className="grow">{toggle || title}</h3>
          {actions}
        </div>
      )}
      {open && children}
    </section>
  );
}

interface RowProps {
  label: string;
  /** A line of help under the controls. */
  hint?: ReactNode;
  /** Puts the label above, for wide controls. */
  stacked?: boolean;
  children: ReactNode;
}

/** A label and its controls, which share the width. */
export function Row({ label, hint, stacked, children }: RowProps): ReactElement {
  return (
    <div className="ui-row" data-stacked={stacked || undefined}>
      <span className="ui-row-label">{label}</span>
      <div className="ui-row-controls">{children}</div>
      {hint && <p className="ui-hint">{hint}</p>}
    </div>
  );
}

export const Hint = ({ children }: { children: ReactNode }): ReactElement => <p className="ui-hint">{children}</p>;

interface TabsProps<Id extends string> {
  label: string;
  value: Id;
  onChange(id: Id): void;
  tabs: readonly { id: Id; title: string; badge?: ReactNode }[];
  /** At the right of the tab bar. */
  actions?: ReactNode;
  className?: string;
  /** The panel of the chosen tab. */
  children: ReactNode;
}

export function Tabs<Id extends string>(props: TabsProps<Id>): ReactElement {
  const { label, value, onChange, tabs, actions, className, children } = props;
  return (
    <RadixTabs.Root className={classes('ui-tabs', className)} value={value} onValueChange={(id) => onChange(id as Id)}>
      <div className="ui-tab-bar">
        <RadixTabs.List aria-label={label}>
          {tabs.map((tab) => (
            <RadixTabs.Trigger key={tab.id} value={tab.id} className="ui-tab">
              {tab.title}
              {tab.badge}
            </RadixTabs.Trigger>
          ))}
        </RadixTabs.List>
        {actions}
      </div>
      <RadixTabs.Content value={value} className="ui-tab-panel">
        {children}
      </RadixTabs.Content>
    </RadixTabs.Root>
  );
}

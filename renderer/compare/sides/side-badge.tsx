import type { ReactElement } from 'react';
import type { ShownSide } from './use-sides.ts';

export function SideBadge({ shown }: { shown: ShownSide }): ReactElement {
  return (
    <span className="compare-badge" style={{ background: shown.colour }}>
      {shown.letter}
    </span>
  );
}

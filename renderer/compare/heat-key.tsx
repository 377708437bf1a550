import type { ReactElement } from 'react';
import type { Legend } from '../../core/analysis/maps/heat-map.ts';
import { keyEntries, keyTitle } from '../playback/map-key.tsx';

/** A legend as a strip under a map, where it covers none of a small pane. */
export function HeatKey({ legend }: { legend: Legend }): ReactElement {
  return (
    <figure className="compare-key">
      <figcaption className="muted truncate">{keyTitle(legend)}</figcaption>
      <ul>
        {keyEntries(legend).map(({ label, colour }) => (
          <li key={label} style={{ borderColor: colour }}>
            {label}
          </li>
        ))}
      </ul>
    </figure>
  );
}

import type { ReactElement } from 'react';
import { Swatch } from '../ui/index.ts';
import './playback.css';

const MOST_ENTRIES = 12;

export interface KeyContent {
  title: string;
  unit?: string;
  /** A class without a colour is not drawn, and not listed. */
  classes: readonly { label: string; colour?: string; unlisted?: boolean }[];
}

export const keyTitle = ({ title, unit }: KeyContent): string => (unit ? `${title}, ${unit}` : title);

export function keyEntries({ classes }: KeyContent): { label: string; colour: string }[] {
  return classes
    .flatMap(({ label, colour, unlisted }) => (colour && !unlisted ? [{ label, colour }] : []))
    .slice(0, MOST_ENTRIES);
}

/** What a map's colours mean, in its top right corner. A heat map's legend and a colouring both fit. */
export function MapKey({ keys }: { keys: readonly KeyContent[] }): ReactElement | null {
  if (keys.length === 0) return null;
  return (
    <div className="map-key floating stack">
      {keys.map((key) => (
        <figure key={key.title}>
          <figcaption>{keyTitle(key)}</figcaption>
          {keyEntries(key).map(({ label, colour }) => (
            <div key={label + colour} className="inline">
              <Swatch colour={colour} />
              <span className="truncate">{label}</span>
            </div>
          ))}
        </figure>
      ))}
    </div>
  );
}

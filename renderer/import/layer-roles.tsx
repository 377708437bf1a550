import { type ReactElement, useState } from 'react';
import type { Layer, LayerRole } from '../../core/formats/import/imported.ts';
import type { ImportPreview } from '../../core/service/queries/import.ts';
import { classes, counted, formatNumber, Hint, SearchField, Select } from '../ui/index.ts';

const MOST_SHOWN = 50;
const MOST_WITHOUT_SEARCH = 20;

interface LayerRolesProps {
  preview: ImportPreview;
  /** The user's own choices, which the preview may not show yet. */
  chosen: [string, LayerRole][];
  onChange(chosen: [string, LayerRole][]): void;
}

/** An attached drawing's layers all begin with its name. */
export const shortName = ({ name }: Pick<Layer, 'name'>): string => name.split(/\$\d+\$|\|/).at(-1) || name;

export function LayerRoles({ preview, chosen, onChange }: LayerRolesProps): ReactElement {
  const { layers, roles } = preview.choices;
  const [search, setSearch] = useState('');
  // Layers in use come first, but none moves when its role changes.
  const [firstUsed] = useState(
    () => new Set(layers.filter(({ role }) => role !== 'ignore' && role !== 'furniture').map(({ name }) => name)),
  );
  const found = layers
    .filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()))
    .sort((a, b) => Number(firstUsed.has(b.name)) - Number(firstUsed.has(a.name)));
  const options = roles.map((value) => ({ value, label: preview.roleNames[value] }));
  const own = new Map(chosen);
  return (
    <section className="import-layers" aria-label="Layers">
      <h3>Layers</h3>
      {layers.length > MOST_WITHOUT_SEARCH && <SearchField label="Find a layer" value={search} onChange={setSearch} />}
      <ul>
        {found.slice(0, MOST_SHOWN).map((layer) => (
          <li key={layer.name}>
            <span
              className={classes('truncate', (own.get(layer.name) ?? layer.role) === 'ignore' && 'muted')}
              title={layer.name}
            >
              {shortName(layer)}
            </span>
            <span className="muted import-count">{formatNumber(layer.figures)}</span>
            <Select
              label={`Role of ${layer.name}`}
              value={own.get(layer.name) ?? layer.role}
              options={options}
              onChange={(role) => onChange([...new Map([...chosen, [layer.name, role]])])}
            />
          </li>
        ))}
      </ul>
      {found.length > MOST_SHOWN && <Hint>Search to see {counted(found.length - MOST_SHOWN, 'more layer')}.</Hint>}
    </section>
  );
}

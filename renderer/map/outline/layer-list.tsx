import { Eye, EyeOff, Lock, LockOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import type { MapKind } from '../../../core/scenario/edits/map-shapes.ts';
import { listOf } from '../../../core/scenario/things.ts';
import { useCommittedScenario } from '../../document/index.ts';
import { Checkbox, IconButton, Section } from '../../ui/index.ts';
import { toggleLayer, useEditor } from '../editor/editor-store.ts';
import { KIND_LOOKS, LISTED_KINDS } from '../editor/kinds.ts';
import { VIEW_LAYERS } from './layers.ts';

function KindRow({ kind }: { kind: MapKind }): ReactElement {
  const hidden = useEditor((editor) => editor.hidden.has(kind));
  const locked = useEditor((editor) => editor.locked.has(kind));
  const { many, icon: Icon } = KIND_LOOKS[kind];
  const name = many.toLowerCase();
  return (
    <div className="map-layer" data-hidden={hidden || undefined}>
      <Icon size={14} />
      <span className="grow truncate">{many}</span>
      <IconButton
        size="small"
        icon={locked ? Lock : LockOpen}
        label={`Lock ${name}`}
        pressed={locked}
        onClick={() => toggleLayer('locked', kind)}
      />
      <IconButton
        size="small"
        icon={hidden ? EyeOff : Eye}
        label={`Hide ${name}`}
        pressed={hidden}
        onClick={() => toggleLayer('hidden', kind)}
      />
    </div>
  );
}

export function LayerList(): ReactElement {
  const hidden = useEditor((editor) => editor.hidden);
  const scenario = useCommittedScenario();
  const kinds = LISTED_KINDS.filter((kind) => listOf(scenario, kind).length > 0 || hidden.has(kind));
  return (
    <div className="map-layers">
      <Section title="Show">
        {VIEW_LAYERS.map(({ id, title }) => (
          <Checkbox key={id} label={title} checked={!hidden.has(id)} onChange={() => toggleLayer('hidden', id)} />
        ))}
      </Section>
      {kinds.length > 0 && (
        <Section title="Lock and hide">
          <div>
            {kinds.map((kind) => (
              <KindRow key={kind} kind={kind} />
            ))}
          </div>
        </Section>
      )}
    </div>
  );
}

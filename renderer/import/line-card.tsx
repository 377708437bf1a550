import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LayerRole, SourceView } from '../../core/formats/import/imported.ts';
import { IconButton, Row, Select } from '../ui/index.ts';
import { shortName } from './layer-roles.tsx';
import { type PickedLine, toFile } from './source-lines.ts';
import type { ChoiceProps } from './use-preview.ts';

interface LineCardProps extends ChoiceProps {
  source: SourceView;
  line: PickedLine;
  onClose(): void;
}

/** Gives the clicked line, or its whole layer, a role. */
export function LineCard({ preview, request, change, source, line, onClose }: LineCardProps): ReactElement {
  const { layers, roles } = preview.choices;
  const layer = layers[source.layers[line.figure]];
  const options = roles.map((value) => ({ value, label: preview.roleNames[value] }));
  const setLine = (role: LayerRole): void => {
    change({ lines: [...(request.lines ?? []), { at: toFile(source, line.at), layer: layer.name, role }] });
    onClose();
  };
  const setLayer = (role: LayerRole): void => {
    change({
      roles: [...new Map([...(request.roles ?? []), [layer.name, role]])],
      lines: request.lines?.filter((other) => other.layer !== layer.name),
    });
    onClose();
  };
  return (
    <section className="import-line floating stack" aria-label="Picked line">
      <div className="inline">
        <strong className="grow truncate" title={layer.name}>
          A line on {shortName(layer)}
        </strong>
        <IconButton label="Close" icon={X} onClick={onClose} />
      </div>
      <Row label="This line">
        <Select
          label="Role of this line"
          value={source.roles[line.figure]}
          options={options.filter(({ value }) => value !== 'mixed')}
          placeholder="No role found"
          onChange={setLine}
        />
      </Row>
      <Row label="Its layer">
        <Select label="Role of its layer" value={layer.role} options={options} onChange={setLayer} />
      </Row>
    </section>
  );
}

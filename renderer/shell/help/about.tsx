import type licenceList from 'virtual:licences';
import { type ReactElement, useEffect, useState } from 'react';
import { useDocument } from '../../document/index.ts';
import { Dialog, showError } from '../../ui/index.ts';
import logo from '../logo.svg';
import { closeDialog } from '../window-state.ts';
import './help.css';

export function About(): ReactElement {
  const version = useDocument((state) => state.studio.version);
  const [licences, setLicences] = useState<typeof licenceList>([]);
  useEffect(() => {
    import('virtual:licences').then((loaded) => setLicences(loaded.default), showError);
  }, []);
  return (
    <Dialog title="About Footfall" width={600} onClose={closeDialog}>
      <div className="about-head">
        <img src={logo} alt="" width={44} height={44} />
        <div>
          <h3>Footfall {version}</h3>
          <p className="muted">
            Free software under the MIT licence. Imported map data is © OpenStreetMap contributors, under the Open
            Database License. Opening hours are read by opening_hours, under the LGPL, and IFC by web-ifc, under the
            Mozilla Public License (source: github.com/ThatOpen/engine_web-ifc). Both are separate modules that you may
            replace.
          </p>
        </div>
      </div>
      <h3>Third-party software</h3>
      <div className="about-licences">
        {licences.map(({ name, version: release, licence, text }) => (
          <details key={name + release}>
            <summary>
              {name} <span className="muted grow">{release}</span> <span className="muted">{licence}</span>
            </summary>
            <p>{text ?? `This package carries no licence text. It declares: ${licence}.`}</p>
          </details>
        ))}
      </div>
    </Dialog>
  );
}

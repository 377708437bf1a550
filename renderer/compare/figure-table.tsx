import type { ReactElement, ReactNode } from 'react';

interface FigureTableProps {
  label: string;
  header: ReactNode[];
  /** Each begins with its name. */
  rows: ReactNode[][];
  /** Makes each name a button. */
  onPick?(row: number): void;
}

export function FigureTable({ label, header, rows, onPick }: FigureTableProps): ReactElement {
  const kind = (column: number): string | undefined => (column > 0 ? 'number' : undefined);
  return (
    <table className="data-table compare-table" aria-label={label}>
      <thead>
        <tr>
          {[...header.entries()].map(([column, title]) => (
            <th key={column} scope="col" className={kind(column)}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...rows.entries()].map(([order, row]) => (
          <tr key={order}>
            {[...row.entries()].map(([column, cell]) => (
              <td key={column} className={kind(column)}>
                {onPick && column === 0 ? (
                  <button type="button" className="compare-pick" onClick={() => onPick(order)}>
                    {cell}
                  </button>
                ) : (
                  cell
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

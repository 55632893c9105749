import type { ReactNode } from 'react';

export function TableHead({ headings }: { headings: readonly ReactNode[] }) {
  return (
    <thead>
      <tr>
        {headings.map((heading, i) => (
          <th key={i} scope="col">
            {heading}
          </th>
        ))}
      </tr>
    </thead>
  );
}

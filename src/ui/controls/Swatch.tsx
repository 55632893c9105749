import type { Stroke } from '../charts/figure';

/** A sample of a curve's line. */
export function Swatch({ color, dash = [], width = 2.5 }: Stroke) {
  return (
    <svg className="swatch" width="24" height="10" aria-hidden>
      <path
        d="M0 5h24"
        stroke={`var(--${color})`}
        strokeWidth={Math.max(width, 1.5)}
        strokeDasharray={dash.join(' ')}
      />
    </svg>
  );
}

/** A curve's name, after a sample of its line. */
export function CurveName({ name, ...stroke }: Stroke & { name: string }) {
  return (
    <span className="row">
      <Swatch {...stroke} />
      <span className="name">{name}</span>
    </span>
  );
}

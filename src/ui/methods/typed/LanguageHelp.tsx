const TERMS = [
  ['u, v, a', 'The state at the start of the step'],
  ['u1, v1, a1', 'The state at its end, which your lines must set'],
  ['M, C, K', 'Mass, damping and stiffness'],
  ['t, dt', 'The time at the start, and the step'],
  ['f(t + dt)', 'The load at a time'],
  ['r(x)', 'The restoring force: K*x if the model is linear'],
  ['A \\ b', 'The solution x of A x = b'],
  ['start x = u', 'Carries x from step to step; x1 is its next value'],
  ['# note', 'A comment'],
];

export function LanguageHelp() {
  return (
    <>
      <h3>How to write a method</h3>
      <p>Each line sets one name, and the lines take one step. A new name can become a slider.</p>
      <dl className="facts">
        {TERMS.map(([code, meaning]) => (
          <div key={code}>
            <dt>
              <code>{code}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** The median time of a task in milliseconds, after one run to warm up. The task gets the run's number. */
export function medianTime(task, runs = 9) {
  task(0);
  const times = Array.from({ length: runs }, (_, run) => {
    const start = performance.now();
    task(run + 1);
    return performance.now() - start;
  });
  return quantile(times, 0.5);
}

export function report(work, value, unit) {
  console.log(`${work.padEnd(78)} ${String(Number(value.toPrecision(3))).padStart(8)} ${unit}`);
}

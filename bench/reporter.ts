/** Prints what the benchmarks print, and nothing else unless one breaks. */
export default class Reporter {
  onStdOut(text) {
    process.stdout.write(text);
  }

  onTestEnd(test, { error }) {
    if (error) console.error(`${test.title}: ${error.message}`);
  }
}

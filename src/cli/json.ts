const CHUNK = 10_000;

/** The JSON of a result in pieces, since the whole of a long run can exceed the longest string. */
export function* jsonPieces(value: unknown): Generator<string> {
  if (value instanceof Float64Array) {
    yield '[';
    for (let at = 0; at < value.length; at += CHUNK) {
      yield (at > 0 ? ',' : '') + JSON.stringify(Array.from(value.subarray(at, at + CHUNK))).slice(1, -1);
    }
    yield ']';
  } else if (typeof value === 'object' && value !== null) {
    const isList = Array.isArray(value);
    const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
    yield isList ? '[' : '{';
    for (const [i, [key, entry]] of entries.entries()) {
      yield (i > 0 ? ',' : '') + (isList ? '' : `${JSON.stringify(key)}:`);
      yield* jsonPieces(entry);
    }
    yield isList ? ']' : '}';
  } else {
    yield JSON.stringify(value);
  }
}

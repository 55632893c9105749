/** A fault in what the user gave, as plain data that can cross from a worker. */
export interface Fault {
  /** The cause and, where there is one, the remedy. */
  message: string;
  /** The offending field of the scenario, such as `model.links[2].to`. */
  field?: string;
  /** The DOFs at which the fault shows. */
  dofs?: string[];
}

/** The message of the error for code that did not arrive. Only the message survives the way from a worker. */
export const NOT_LOADED = 'it could not be loaded';

/** For the `catch` of an `import()`. */
export function throwNotLoaded(cause: unknown): never {
  throw new Error(NOT_LOADED, { cause });
}

export const isNotLoaded = (error: unknown) => error instanceof Error && error.message === NOT_LOADED;

/** Bad input, as opposed to a bug. The message is fit to show to a student. */
export class InputError extends Error {
  readonly fault: Fault;

  constructor(message: string, field?: string, dofs?: string[]) {
    super(field ? `${field}: ${message}` : message);
    this.fault = { message, ...(field && { field }), ...(dofs && { dofs }) };
  }
}

/** The fault that an error stands for. An error that is no InputError is a bug, and is thrown on. */
export function faultOf(error: unknown): Fault {
  if (error instanceof InputError) return error.fault;
  throw error;
}

/** Lays a fault that names no field to this one. */
export function inField<T>(field: string | undefined, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    const fault = faultOf(error);
    throw new InputError(fault.message, fault.field ?? field, fault.dofs);
  }
}

/** Nothing, if the input is at fault. */
export function unlessFaulty<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    faultOf(error);
    return undefined;
  }
}

/** The message of an InputError, with its field. Any other error is a bug, and is thrown on. */
export function problemOf(error: unknown): string {
  const { message, field } = faultOf(error);
  return field ? `${field}: ${message}` : message;
}

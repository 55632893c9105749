import { integratorFor, type Method } from '../../engine/integrators/registry';
import { isNonlinear } from '../../scenario/model';
import type { Dynamics } from '../dynamics';
import { refusal, type Verdict } from '../stability';
import { adaptiveRefusal } from './adaptive-verdict';
import { nonlinearRefusal } from './nonlinear-verdict';

/** Why the method cannot run on this model at all, if it cannot. */
export const refusalOf = (method: Method, dynamics: Dynamics): Verdict | undefined =>
  (isNonlinear(dynamics.model) ? nonlinearRefusal(method) : undefined) ??
  adaptiveRefusal(method) ??
  refusal(integratorFor(method), dynamics);

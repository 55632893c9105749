"""Average acceleration on banded LAPACK. Reads M, K and a load as JSON; prints the milliseconds and the last u."""
import json
import sys
import time

import numpy as np
from scipy.linalg.blas import dsbmv
from scipy.linalg.lapack import dpbtrf, dpbtrs
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import reverse_cuthill_mckee

given = json.load(sys.stdin)
M, K, f, a0 = (np.array(given[key], dtype=float) for key in ("M", "K", "f", "a"))
dt = given["dt"]
order = reverse_cuthill_mckee(csr_matrix(abs(K) + abs(M)), symmetric_mode=True)
M, K, f, a0 = M[order][:, order], K[order][:, order], f[order], a0[order]
width = int(np.ptp(np.nonzero(abs(K) + abs(M)), axis=0).max())


def band(A):
    return np.asfortranarray([np.pad(np.diag(A, k), (k, 0)) for k in range(width, -1, -1)])


def run():
    factor, _ = dpbtrf(band(M + dt * dt / 4 * K))
    stiffness = band(K)
    u, v, a = 0 * f, 0 * f, a0
    for _ in range(given["steps"]):
        u += dt * v + dt * dt / 4 * a
        v += dt / 2 * a
        a, _ = dpbtrs(factor, dsbmv(width, -1.0, stiffness, u, beta=1.0, y=f))
        u += dt * dt / 4 * a
        v += dt / 2 * a
    return u


times = []
for _ in range(9):
    start = time.perf_counter()
    u = run()
    times.append(1e3 * (time.perf_counter() - start))
print(json.dumps({"time": np.median(times), "u": u[np.argsort(order)].tolist()}))

"""Times SuperLU. Reads a matrix in compressed rows and a load as JSON; prints the milliseconds and the solution."""
import json
import sys
import time

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import splu

given = json.load(sys.stdin)
A = csr_matrix((given["values"], given["columns"], given["rowStart"])).tocsc()


def measure(**options):
    times = []
    for _ in range(3):
        start = time.perf_counter()
        factors = splu(A, **options)
        times.append(1e3 * (time.perf_counter() - start))
    return {"time": np.median(times), "x": factors.solve(np.array(given["load"])).tolist()}


symmetric = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}
print(json.dumps({"as it comes": measure(), "set for a symmetric matrix": measure(**symmetric)}))

#!/usr/bin/env python3
"""Times CHOLMOD, and CG with BoomerAMG, on K and b of a file from `fetilab export`.

Usage: peers.py FILE.mat REPEATS

Prints, as JSON, each solver's median time for set-up and solve, and its relative distance to
FETI Lab's solution. Needs Debian's python3-petsc4py and python3-scipy.
"""
import json
import statistics
import sys
import time

import numpy as np
import scipy.io
from petsc4py import PETSc


def solver(name: str, matrix: PETSc.Mat) -> PETSc.KSP:
    ksp = PETSc.KSP().create(PETSc.COMM_SELF)
    ksp.setOperators(matrix)
    if name == "cholmod":
        ksp.setType("preonly")
        ksp.getPC().setType("cholesky")
        ksp.getPC().setFactorSolverType("cholmod")
    else:
        ksp.setType("cg")
        ksp.setTolerances(rtol=1e-8, atol=0.0)
        ksp.getPC().setType("hypre")
        ksp.getPC().setHYPREType("boomeramg")
    return ksp


def measure(name: str, matrix: PETSc.Mat, load: PETSc.Vec, ours: np.ndarray, repeats: int) -> dict[str, float]:
    solution, seconds = load.duplicate(), []
    for _ in range(repeats):
        start = time.perf_counter()
        ksp = solver(name, matrix)
        ksp.solve(load, solution)
        seconds.append(time.perf_counter() - start)
        if ksp.getConvergedReason() < 0:
            sys.exit(f"{name} did not converge")
        ksp.destroy()
    distance = np.linalg.norm(solution.array - ours) / np.linalg.norm(ours)
    return {"seconds": statistics.median(seconds), "distance": float(distance)}


def main() -> None:
    data = scipy.io.loadmat(sys.argv[1], variable_names=["K", "b", "u"])
    rows = data["K"].tocsr()
    matrix = PETSc.Mat().createAIJ(rows.shape, csr=(rows.indptr, rows.indices, rows.data), comm=PETSc.COMM_SELF)
    matrix.setOption(PETSc.Mat.Option.SPD, True)
    load = PETSc.Vec().createWithArray(data["b"].ravel(), comm=PETSc.COMM_SELF)
    names = ["cholmod", "boomeramg"]
    print(json.dumps({name: measure(name, matrix, load, data["u"].ravel(), int(sys.argv[2])) for name in names}))


if __name__ == "__main__":
    main()

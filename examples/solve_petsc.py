#!/usr/bin/env python3
"""Solves a problem from `fetilab export --format petsc` with PETSc's KSPFETIDP.

    fetilab export random --format petsc -o matrices
    mpirun -n 4 python3 examples/solve_petsc.py matrices [PETSc options]

PETSc has one subdomain on each process. With fewer processes than subdomains, each process joins
a run of them.
"""
import json
import sys
from pathlib import Path

import numpy as np
import petsc4py
import scipy.sparse

petsc4py.init(sys.argv)
from petsc4py import PETSc  # noqa: E402 (PETSc reads its options on import)

SELF, WORLD = PETSc.COMM_SELF, PETSc.COMM_WORLD
DEFAULTS = {
    "fetidp_bddc_pc_bddc_use_stiffness_scaling": 1,
    # Averages over edges hold a floating subdomain that has no vertex.
    "fetidp_bddc_pc_bddc_use_edges": 1,
    "fetidp_bddc_pc_bddc_use_faces": 1,
    "fetidp_bddc_pc_bddc_use_change_of_basis": 1,
    "fetidp_bddc_pc_bddc_use_change_on_faces": 1,
    "fetidp_ksp_type": "cg",
    "fetidp_ksp_rtol": 1e-10,
    "ksp_rtol": 1e-10,
}


def read_subdomain(path: Path, unknowns: int) -> tuple[scipy.sparse.csr_matrix, np.ndarray, np.ndarray]:
    """Returns Rᵀ K R in the global numbering, f, and the local-to-global map."""
    viewer = PETSc.Viewer().createBinary(str(path), "r", comm=SELF)
    offsets, columns, values = PETSc.Mat().create(SELF).load(viewer).getValuesCSR()
    load = PETSc.Vec().create(SELF).load(viewer).array.copy()
    indices = PETSc.IS().create(SELF).load(viewer).indices.copy()
    rows = np.repeat(indices, np.diff(offsets))
    return scipy.sparse.csr_matrix((values, (rows, indices[columns])), shape=(unknowns, unknowns)), load, indices


def main() -> int:
    folder = Path(sys.argv[1])
    problem = json.loads((folder / "problem.json").read_text())
    unknowns = problem["unknowns"]
    if not 2 <= WORLD.size <= problem["subdomains"]:
        sys.exit(f"run this under mpirun, with 2 to {problem['subdomains']} processes")
    numbers = np.array_split(np.arange(1, problem["subdomains"] + 1), WORLD.size)[WORLD.rank]
    parts = [read_subdomain(folder / f"subdomain{number}.dat", unknowns) for number in numbers]
    mine = np.unique(np.concatenate([indices for _, _, indices in parts]))
    local = sum(stiffness for stiffness, _, _ in parts)[mine][:, mine].sorted_indices()
    if problem["singular"] and WORLD.rank == 0:
        # A spring at one DOF fixes the constant of a pure Neumann problem; a compatible load does not stretch it.
        local[0, 0] *= 2

    # A MATIS keeps the local matrices unassembled, as FETI-DP needs them.
    mapping = PETSc.LGMap().create(mine, comm=WORLD)
    matrix = PETSc.Mat().create(WORLD)
    matrix.setSizes([unknowns, unknowns])
    matrix.setType("is")
    matrix.setLGMap(mapping, mapping)
    matrix.setISLocalMat(PETSc.Mat().createAIJ(local.shape, csr=(local.indptr, local.indices, local.data), comm=SELF))
    matrix.assemble()
    matrix.setOption(PETSc.Mat.Option.SYMMETRIC, True)
    solution, load = matrix.createVecs()
    for _, values, indices in parts:
        load.setValues(indices, values, addv=True)
    load.assemble()

    options = PETSc.Options()
    for name, value in DEFAULTS.items():
        if not options.hasName(name):
            options[name] = value
    ksp = PETSc.KSP().create(WORLD)
    ksp.setOperators(matrix)
    ksp.setType("fetidp")
    ksp.setFromOptions()
    ksp.solve(load, solution)

    ours = solution.duplicate().load(PETSc.Viewer().createBinary(str(folder / "solution.dat"), "r", comm=WORLD))
    difference = solution - ours
    if problem["singular"]:
        difference.shift(-difference.sum() / unknowns)
    distance = difference.norm() / ours.norm()
    converged = ksp.getConvergedReason() > 0
    PETSc.Sys.Print(f"{ksp.getIterationNumber()} iterations{'' if converged else ', not converged'}")
    PETSc.Sys.Print(f"relative distance to FETI Lab's solution: {distance:.1e}")
    return int(not converged)


if __name__ == "__main__":
    sys.exit(main())

"""L-BFGS for weights whose features differ in scale and overlap: a Hessian whitens them."""

from collections.abc import Callable

import numpy as np
from scipy.optimize import minimize

from duiyi.core.arrays import Array


def minimise(
    objective: Callable[[Array], tuple[float, Array]],
    start: Array,
    hessian: Array,
    **options: float,
) -> Array:
    """`objective` gives a loss and its gradient, and `hessian` is the loss's near `start`."""
    axes = np.linalg.inv(np.linalg.cholesky(hessian).T)

    def whitened(point: Array) -> tuple[float, Array]:
        loss, gradient = objective(start + axes @ point)
        return loss, axes.T @ gradient

    best = minimize(whitened, np.zeros(len(start)), jac=True, method="L-BFGS-B", options=options)
    return start + axes @ best.x

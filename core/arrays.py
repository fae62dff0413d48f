"""Running array formulas on scalars or on arrays of any size."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Callable

import numpy as np

if TYPE_CHECKING:  # importing numpy.typing would add 13 ms to QGIS's start
    from numpy.typing import ArrayLike, NDArray

    Floats = NDArray[np.float64]
    Ints = NDArray[np.int64]
    Bools = NDArray[np.bool_]
    Pairs = NDArray[np.complex128]
else:
    ArrayLike = Floats = Ints = Bools = Pairs = Any
# A Python float where every argument was a scalar, else an array of the arguments' common shape.
Values = Any

# A formula's temporaries stay in the processor's cache at this size, which halves its time.
BLOCK = 16384


def blockwise(
    formula: Callable[..., Sequence[Any]], *arguments: ArrayLike, dtype: type = float
) -> Values:
    """The tuple of results of `formula`, which maps flat arrays to flat arrays point by point.

    Arguments are broadcast together; they and the results are all float, or all complex, by
    `dtype`. NaN and infinity pass through without warnings.
    """
    arrays = np.broadcast_arrays(*(np.asarray(a, dtype=dtype) for a in arguments))
    shape, size = arrays[0].shape, arrays[0].size
    flat = [array.reshape(-1) for array in arrays]
    results: list[Any] = []
    with np.errstate(all="ignore"):
        for start in range(0, max(size, 1), BLOCK):
            block = slice(start, start + BLOCK)
            parts = formula(*(array[block] for array in flat))
            results = results or [np.empty(size, dtype) for _ in parts]
            for result, part in zip(results, parts):
                result[block] = part
    return tuple(result.reshape(shape) if shape else result.item() for result in results)


def paired(real: Floats, imag: Floats) -> Pairs:
    """real + i·imag; the complex array itself, not a copy, if these are its two parts."""
    whole = real.base
    if isinstance(whole, np.ndarray) and whole.dtype == np.complex128:
        layouts = [part.__array_interface__ for part in (real, imag, whole.real, whole.imag)]
        if layouts[:2] == layouts[2:]:
            return whole
    pairs = np.empty(len(real), dtype=np.complex128)
    pairs.real, pairs.imag = real, imag
    return pairs


def ramps(sizes: Ints) -> Ints:
    """0, 1, … size − 1 for each of `sizes`, end to end."""
    return np.arange(sizes.sum()) - np.repeat(np.cumsum(sizes) - sizes, sizes)

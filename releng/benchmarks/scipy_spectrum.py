"""The baseline: an SD spectrum by scipy.signal.lfilter, one period at a time.

Reads lines of numbers: the time step and damping, the periods, the acceleration.
Writes the median time of one spectrum in milliseconds, and then the spectrum.
"""
import statistics
import sys
import time

import numpy as np
from scipy import signal

(dt, damping), periods, acceleration = (np.array(line.split(), dtype=float) for line in sys.stdin)


def design(period):
    """The exact recurrence for input that is linear between samples. Time is in samples, for precision."""
    angle = 2 * np.pi / period * dt
    b, a, _ = signal.cont2discrete(([-1], [1, 2 * damping * angle, angle**2]), 1, method="foh")
    return b.ravel() * dt**2, a


filters = [design(period) for period in periods]
times = []
for _ in range(31):
    start = time.perf_counter()
    sd = [np.abs(signal.lfilter(b, a, acceleration)).max() for b, a in filters]
    times.append(time.perf_counter() - start)
print(1000 * statistics.median(times))
print(*sd)

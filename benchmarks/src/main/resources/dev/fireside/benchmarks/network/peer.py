"""Trains MLPRegressor with each solver on the samples in a file, and prints 'solver seconds test-error' for each."""
import sys
import time
import warnings

import numpy as np
from sklearn.neural_network import MLPRegressor

path, training, seed, tolerance, iterations = sys.argv[1:]
table = np.loadtxt(path, delimiter=",")
known, unseen = table[:int(training)], table[int(training):]
warnings.simplefilter("ignore")
for solver in ("lbfgs", "adam", "sgd"):
    network = MLPRegressor((8,), activation="tanh", solver=solver, tol=float(tolerance), max_iter=int(iterations),
                           random_state=int(seed))
    start = time.perf_counter()
    network.fit(known[:, :-1], known[:, -1])
    seconds = time.perf_counter() - start
    print(solver, seconds, np.sqrt(np.mean((network.predict(unseen[:, :-1]) - unseen[:, -1]) ** 2)))

"""All integer solutions of a system, and the reason why another has none."""

import bezout

a = [[6, 10, 15], [2, 4, 8]]

found = bezout.solve(a, [1, 2], reduce=True)
print("one solution:", found.solution.T[0])
print("add multiples of:", found.kernel.T.tolist())

try:
    bezout.solve(a, [1, 1])
except bezout.NoSolution as no:
    print("multiply the equations by", no.witness.combination[0], "and look modulo", no.witness.modulus)
